import type { IScope } from 'angular';
import { faultFrom } from '../../core/errors.js';
import type { WatchDepth } from './depth.js';
import { isObject, type Fields } from './readers.js';
import { itemsOf, sameItems, sameLiteral } from './shallow.js';
import { Snapshot } from './Snapshot.js';
import { ValueTracker } from './ValueTracker.js';

/** What `$parse` returns, or any function of a scope. */
export interface Expression {
  (scope: IScope, locals?: Fields): unknown;
  literal?: boolean;
  constant?: boolean;
  assign?: (scope: IScope, value: unknown) => void;
}

/** Differs from every value, so that the first check always finds a change. */
const UNSEEN = Symbol();

/** One expression, compared with its last value at a watch depth. */
export class Watch {
  /** The latest value. */
  value: unknown = undefined;
  /** Set once the value is final. */
  settled = false;
  /** Set while the depth is `value` or `snapshot` and there is something to look into. */
  tracker?: ValueTracker = undefined;
  /** Set while the depth is `collection` and there is something to look into. */
  items?: unknown[] = undefined;
  /** The last result, except that a literal stays the same object while it holds the same things. */
  seen: unknown = UNSEEN;
  private snapshot?: Snapshot;
  private readonly once: boolean;

  constructor(
    readonly scope: IScope,
    readonly expression: Expression,
    public depth: WatchDepth,
    /** The expression as it was written, if it was. */
    readonly sourceText = '',
  ) {
    this.once = depth === 'one-time' || /^\s*::/.test(sourceText);
  }

  /** Evaluates the expression, and returns whether React needs the new value. */
  check(): boolean {
    const { seen: last, expression } = this;
    if (this.settled) return false;
    const value = this.evaluate();
    const changed = this.differs(value, last);
    if (this.depth === 'snapshot') {
      if (changed || this.tracker?.volatile) this.value = (this.snapshot ??= new Snapshot()).take(this.seen);
    } else if (changed || !Object.is(this.seen, last)) {
      // An equal value is kept for the next render. A literal is made anew if what it holds changed in place.
      this.value = value === last ? expression(this.scope) : this.seen;
    }
    this.settled =
      !!expression.constant ||
      (this.once && !(expression.literal && isObject(value) ? Object.values(value) : [value]).includes(undefined));
    return changed;
  }

  private evaluate(): unknown {
    const { expression, scope, seen } = this;
    const value = expression(scope);
    return (this.seen = expression.literal && sameLiteral(seen, value, expression(scope)) ? seen : value);
  }

  private differs(value: unknown, last: unknown): boolean {
    const { depth, items } = this;
    const replaced = !Object.is(value, last);
    if (depth === 'collection' && isObject(value) && !this.expression.literal) {
      this.items = itemsOf(value);
      return !items || !sameItems(items, this.items);
    }
    if (
      (depth === 'value' || depth === 'snapshot') &&
      (isObject(value) || (replaced && typeof value === 'function' && value !== this.evaluate()))
    ) {
      try {
        return (this.tracker ??= new ValueTracker()).changed(value, () => this.evaluate());
      } catch (error) {
        this.depth = 'reference';
        this.value = value;
        throw faultFrom('it cannot be watched by value. Use watch-depth="reference"', error);
      }
    }
    this.tracker = this.items = undefined;
    return replaced;
  }
}
