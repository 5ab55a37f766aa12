import type { IScope } from 'angular';
import { faultFrom } from '../../core/errors.js';
import type { WatchDepth } from './depth.js';
import { ParseCache, type Expression } from './ParseCache.js';
import { Picture } from './Picture.js';
import { isObject } from './readers.js';
import { itemsOf, sameItems, sameLiteral } from './shallow.js';
import { Snapshot } from './Snapshot.js';
import { ValueTracker } from './ValueTracker.js';

/** What to watch, and how closely. */
export interface WatchSource {
  scope: IScope;
  expression: Expression;
  depth: WatchDepth;
  /** The expression as it was written, if it was. */
  sourceText?: string;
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
  readonly scope: IScope;
  readonly expression: Expression;
  readonly sourceText: string;
  depth: WatchDepth;
  /** What `read` gave at the last check. */
  result: unknown = UNSEEN;
  private readonly cache?: ParseCache;
  /** Whether the last evaluation threw. */
  private threw = false;
  private snapshot?: Snapshot;
  private readonly once: boolean;

  constructor({ scope, expression, depth, sourceText = '' }: WatchSource) {
    this.scope = scope;
    this.expression = expression;
    this.sourceText = sourceText;
    this.depth = depth;
    const isOneTime = /^\s*::/.test(sourceText);
    this.once = isOneTime || depth === 'one-time';
    // `$watch` has other ways with these two.
    const isCached = expression.inputs?.length && !isOneTime && !expression.constant;
    this.cache = isCached ? new ParseCache(expression) : undefined;
  }

  /** Whether a change can be told by `read` alone, and at little cost. */
  get isGlanceable(): boolean {
    return !this.items && !this.threw && !this.cache?.isUseless;
  }

  /** The expression's value. That of a filter or a literal is the same one while its inputs are. */
  read(): unknown {
    return this.cache ? this.cache.read(this.scope) : this.expression(this.scope);
  }

  /** Evaluates the expression, and returns whether React needs the new value. */
  check(): boolean {
    const { seen: last, expression } = this;
    if (this.settled) return false;
    const value = this.evaluate();
    const changed = this.differs(value, last);
    if (this.depth === 'snapshot') {
      // Equal objects that replace others must take over their copies, before they change or move.
      if (changed || this.tracker?.volatile || !this.tracker?.edited) this.value = this.takeSnapshot();
    } else if (changed || !Object.is(this.seen, last)) {
      // An equal value is kept for the next render. A literal is made anew if what it holds changed in place.
      this.value = value === last ? expression(this.scope) : this.seen;
    }
    this.settled =
      !!expression.constant ||
      (this.once && !(expression.literal && isObject(value) ? Object.values(value) : [value]).includes(undefined));
    return changed;
  }

  /**
   * As `check`, for a second look that nobody has asked for. A value that is made anew at every look has changed only
   * if its data has, and an expression that has just thrown is not reported twice.
   */
  checkSteady(): boolean {
    const { threw, seen, items } = this;
    try {
      if (!this.check()) return false;
      if (this.tracker) return true;
      const found = new Picture([this]);
      return !this.check() || found.differsFrom(new Picture([{ seen, items }]), new Picture([this]));
    } catch (error) {
      if (threw) return false;
      throw error;
    }
  }

  private takeSnapshot(): unknown {
    const { tracker } = this;
    this.snapshot ??= new Snapshot();
    const copy = this.snapshot.take(this.seen, tracker?.edited);
    if (tracker) tracker.edited = [];
    return copy;
  }

  private evaluate(): unknown {
    const { expression, scope, seen } = this;
    this.threw = false;
    try {
      const value = this.read();
      if (value === this.result) return seen;
      this.result = value;
      // A filter makes a new list of the same items, as a literal does. Other depths look into that by themselves.
      const isMade = expression.literal || (expression.inputs && this.depth === 'reference' && isObject(value));
      this.seen = isMade && isObject(seen) && sameLiteral(seen, value, expression(scope)) ? seen : value;
      return this.seen;
    } catch (error) {
      this.threw = true;
      this.result = UNSEEN;
      throw error;
    }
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
        this.tracker ??= new ValueTracker(this.expression.literal);
        return this.tracker.changed(value, () => this.evaluate());
      } catch (error) {
        this.depth = 'reference';
        this.value = value;
        throw faultFrom('it cannot be watched by value. Use watch-depth="reference"', error);
      }
    }
    this.tracker = undefined;
    this.items = undefined;
    return replaced;
  }
}
