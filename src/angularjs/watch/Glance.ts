import type { IParseService, IScope } from 'angular';
import { clock, Recording } from './Recording.js';
import { sameItems } from './shallow.js';
import type { Watch } from './Watch.js';

/**
 * Such as `row.id`. Other text, which may hold a filter or a `;`, is never joined with more. Nor is
 * interpolated text, which changes: its expression is not from `$parse`, and so has no `literal`.
 */
const isPath = ({ expression, sourceText }: Watch): boolean =>
  expression.literal === false && /^[\w$.]+$/.test(sourceText);

/** `edited`: the expressions give the same objects, in which only primitives have changed. It is told once. */
type Sight = 'same' | 'edited' | 'other';

const NONE: Recording[] = [];

/**
 * Tells at little cost whether some watches may have anything to find. In most digests they do not, so it builds
 * no literal, and evaluates paths with one call: `[row.id, row.label]`.
 */
export class Glance<Item extends Watch> {
  /** Gives the values of all watches, if they are all paths. */
  private joined?: (scope: IScope) => unknown[] = undefined;
  private isPrepared = false;
  /** What the watches last read. It is unset while one of the watches needs a closer look. */
  private seen?: unknown[] = undefined;
  /** The data that the watches look into, if there is any, and when they last did. */
  private recordings?: Recording[] = undefined;
  private seenAt = 0;

  constructor(public watches: Item[]) {}

  /** For each pass of a digest. Data is looked into only once, when the digest has ended. */
  needsLook(scope: IScope): boolean {
    return this.recordings !== undefined || this.look(scope) !== 'same';
  }

  look(scope: IScope): Sight {
    try {
      return this.seen && this.hasSameValues(scope, this.seen) ? this.lookAtData() : 'other';
    } catch {
      // The watch's own check meets the same error.
      return 'other';
    }
  }

  /** Takes note of what the watches have just seen, and drops those that are final. */
  record(parse: IParseService): void {
    if (!this.isPrepared || this.watches.some((watch) => watch.settled)) this.prepare(parse);
    const recordings: Recording[] = [];
    for (const watch of this.watches) {
      for (const part of watch.tracker?.parts ?? []) if (part instanceof Recording) recordings.push(part);
    }
    this.seen = this.watches.every((watch) => watch.isGlanceable)
      ? this.watches.map(({ result }) => result)
      : undefined;
    // Copied, as `push` leaves room to grow.
    this.recordings = recordings.length > 0 ? recordings.slice() : undefined;
    this.seenAt = clock.time;
  }

  private prepare(parse: IParseService): void {
    const watches = this.watches.filter((watch) => !watch.settled).slice();
    this.watches = watches;
    this.joined = watches.every(isPath) ? parse(`[${watches.map((watch) => watch.sourceText)}]`) : undefined;
    this.isPrepared = true;
  }

  private hasSameValues(scope: IScope, seen: unknown[]): boolean {
    if (this.joined) return sameItems(seen, this.joined(scope));
    return this.watches.every((watch, index) => Object.is(watch.read(), seen[index]));
  }

  private lookAtData(): Sight {
    const { recordings = NONE, seenAt } = this;
    let sight: Sight = 'same';
    for (let index = 0; index < recordings.length; index++) {
      if (!recordings[index].update()) return 'other';
      if (recordings[index].editedAt > seenAt) sight = 'edited';
    }
    this.seenAt = clock.time;
    return sight;
  }
}
