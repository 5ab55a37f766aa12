import type { IParseService, IScope } from 'angular';
import { sameItems } from './shallow.js';
import type { Watch } from './Watch.js';

/**
 * Such as `row.id`. Other text, which may hold a filter or a `;`, is never joined with more. Nor is
 * interpolated text, which changes: its expression is not from `$parse`, and so has no `literal`.
 */
const isPath = ({ expression, sourceText }: Watch): boolean =>
  expression.literal === false && /^[\w$.]+$/.test(sourceText);

/**
 * Tells at little cost whether some watches may have anything to find. In most digests they do not, so
 * it reads nothing of the watches themselves, and evaluates paths with one call: `[row.id, row.label]`.
 */
export class Glance<Item extends Watch> {
  /** Gives the values of all watches. */
  private evaluate?: (scope: IScope) => unknown[];
  /** What the expressions last returned. It is unset while one of them needs a closer look. */
  private seen?: unknown[];

  constructor(public watches: Item[]) {}

  differs(scope: IScope): boolean {
    try {
      return !this.seen || !sameItems(this.seen, this.evaluate!(scope));
    } catch {
      // The watch's own check meets the same error.
      return true;
    }
  }

  /** Takes note of what the watches have just seen, and drops those that are final. */
  record(parse: IParseService): void {
    let { watches } = this;
    if (!this.evaluate || watches.some((watch) => watch.settled)) {
      // Copied, as `filter` leaves room to grow.
      watches = [...watches.filter((watch) => !watch.settled)];
      this.watches = watches;
      this.evaluate = watches.every(isPath)
        ? parse(`[${watches.map((watch) => watch.sourceText)}]`)
        : (scope) => watches.map((watch) => watch.expression(scope));
    }
    this.seen = watches.some((watch) => watch.tracker || watch.items) ? undefined : watches.map((watch) => watch.seen);
  }
}
