import type { IScope } from 'angular';
import type { IslandPhase } from '../../core/tree/Island.js';
import type { Subject } from '../watch/Picture.js';

/** An island or a `useWatch`: it compares its expressions once after each digest that visited its scope. */
export interface Checker {
  queued: boolean;
  /** Whether React has yet to draw its last `render`. */
  readonly stale: boolean;
  readonly watches: readonly Subject[];
  /** Returns whether anything has changed. `steadyOnly` passes over values that differ at every look. */
  check(steadyOnly: boolean): boolean;
  /** Hands the latest values to the next commit. */
  render(): void;
  /** Names what changed last, for a message. */
  describeChange(): string;
}

/** An island that has just been linked. */
export interface Arriver extends Checker {
  readonly container: Node;
  readonly scope: IScope;
  readonly phase: IslandPhase;
}
