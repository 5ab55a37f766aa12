import { isRendering } from '../../core/internals/isRendering.js';
import { isInRender } from '../../core/react/isInRender.js';
import type { Runner } from '../../core/timing/zones.js';
import type { IslandTree } from '../../core/tree/IslandTree.js';
import type { RootScope } from '../privateApi.js';
import { followPromise } from './followPromise.js';
import type { Scheduler } from './Scheduler.js';

/** Runs the app's code for React, as `$apply` would. */
export class Calls {
  private reading = false;

  constructor(
    private readonly root: RootScope,
    private readonly tree: IslandTree,
    private readonly scheduler: Scheduler,
    private readonly zone: Runner,
  ) {}

  /** Calls `task`, and sees to it that a digest of the root scope follows: also when a promise that it returns settles. */
  apply<Result>(task: () => Result): Result {
    const { root, scheduler } = this;
    if (this.reading) return task();
    const call = (): Result => followPromise(task(), () => scheduler.digestLater());
    if (root.$$phase || this.tree.destroyed) {
      if (root.$$phase === '$digest' && !scheduler.hooks.digestsRoot) scheduler.digestLater();
      return this.zone.run(call);
    }
    const canDigest = !scheduler.isSettling && !isRendering() && !scheduler.hooks.isDestroying;
    return this.zone.run(() => (canDigest ? root.$apply(call) : this.callAndDigestLater(call)));
  }

  /** Runs the function of a watch. What that calls gets no digest, which would only have it read again. */
  read<Result>(task: () => Result): Result {
    const { reading } = this;
    this.reading = true;
    try {
      return task();
    } finally {
      this.reading = reading;
    }
  }

  /** Calls that are made while React works for us share one digest. */
  private callAndDigestLater<Result>(call: () => Result): Result | undefined {
    // An effect that went on would leave its island behind the model. A render needs its result.
    if (this.scheduler.rounds.phase === 'stopping' && !isRendering()) return undefined;
    this.scheduler.digestLater();
    try {
      return call();
    } catch (error) {
      // The function may be a component or a render prop, whose throw is for a boundary or a Suspense.
      if (isInRender()) throw error;
      this.tree.report(error);
      return undefined;
    }
  }
}
