import type { IScope } from 'angular';
import { faultFrom } from '../../core/errors.js';
import type { WatchDepth } from './depth.js';
import { Inputs, type Input } from './Inputs.js';
import { isObject, type Fields } from './readers.js';
import { inOneLook } from './Recording.js';
import { itemsOf, sameItems, sameLiteral } from './shallow.js';
import { Snapshot } from './Snapshot.js';
import { ValueTracker } from './ValueTracker.js';

/** What `$parse` returns, or any function of a scope. */
export interface Expression {
  (scope: IScope, locals?: Fields, assign?: undefined, inputs?: unknown[]): unknown;
  inputs?: Input[];
  literal?: boolean;
  constant?: boolean;
  assign?: (scope: IScope, value: unknown) => void;
}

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
  readonly inputs?: Inputs;
  /** Whether the last evaluation threw. */
  threw = false;
  private snapshot?: Snapshot;
  private readonly once: boolean;

  constructor({ scope, expression, depth, sourceText = '' }: WatchSource) {
    this.scope = scope;
    this.expression = expression;
    this.sourceText = sourceText;
    this.depth = depth;
    this.inputs = expression.inputs?.length ? new Inputs(expression.inputs) : undefined;
    this.once = depth === 'one-time' || /^\s*::/.test(sourceText);
  }

  /** Evaluates the expression, and returns whether React needs the new value. */
  check(): boolean {
    const { seen: last, expression } = this;
    if (this.settled) return false;
    const value = this.evaluate();
    const changed = this.differs(value, last);
    if (this.depth === 'snapshot') {
      if (changed || this.tracker?.volatile) this.value = this.takeSnapshot();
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
   * As `check`, for a second look that nobody has asked for. A value that differs at every look is no change,
   * since a render for it would never be the last, and an expression that has just thrown is not reported twice.
   */
  checkSteady(): boolean {
    const { threw } = this;
    try {
      return this.check() && !inOneLook(() => this.check(), false);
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
    const { expression, scope, seen, inputs } = this;
    this.threw = false;
    try {
      if (inputs && !inputs.update(scope)) return seen;
      const value = expression(scope, undefined, undefined, inputs?.values);
      // A filter makes a new list of the same items, as a literal does. Other depths look into that by themselves.
      const isMade = expression.literal || (inputs && this.depth === 'reference' && isObject(value));
      this.seen = isMade && isObject(seen) && sameLiteral(seen, value, expression(scope)) ? seen : value;
      return this.seen;
    } catch (error) {
      this.threw = true;
      inputs?.forget();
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
