import type { IScope } from 'angular';
import { isObject, type Fields } from './readers.js';

type Read = (scope: IScope) => unknown;

/** A part of an expression that `$parse` evaluates by itself: `a` and `b` in `{ x: a | filter: b }`. */
interface Input extends Read {
  /** From AngularJS 1.6.7 on: set if the expression does not look inside the value. */
  isPure?: unknown;
}

/** What `$parse` returns, or any function of a scope. */
export interface Expression {
  (scope: IScope, locals?: Fields, assign?: undefined, inputs?: unknown[]): unknown;
  inputs?: Input[];
  literal?: boolean;
  constant?: boolean;
  assign?: (scope: IScope, value: unknown) => void;
  $$watchDelegate?(scope: { $watch(read: Read): void }, listener: null, deep: false, expression: Expression): void;
}

const hasPrimitiveValue = (object: Fields): boolean =>
  typeof object.valueOf === 'function' && !isObject(object.valueOf());

/** Borrows the cache by which `$watch` evaluates a filter or a literal again only when an input has changed. */
export class ParseCache {
  /** Set while it cannot hit, since an input is an object that may have changed inside. */
  isUseless = false;
  private cached?: Read = undefined;
  /** AngularJS takes a Date or a moment for any other of the same time, but React must get the one in the model. */
  private held?: [Input, unknown][] = undefined;

  constructor(private readonly expression: Expression) {}

  read(scope: IScope): unknown {
    if (!this.cached || this.held?.some(([input, value]) => input(scope) !== value)) this.borrow();
    try {
      return this.cached!(scope);
    } catch (error) {
      // AngularJS would answer the next call with the result from before.
      this.cached = undefined;
      throw error;
    }
  }

  private borrow(): void {
    const { expression } = this;
    const evaluate: Expression = (scope, locals, assign, values) => {
      this.note(values);
      return expression(scope, locals, assign, values);
    };
    evaluate.inputs = expression.inputs;
    expression.$$watchDelegate!({ $watch: (read) => (this.cached = read) }, null, false, evaluate);
  }

  private note(values: unknown[] = []): void {
    this.isUseless = false;
    this.held = undefined;
    values.forEach((value, index) => {
      if (!isObject(value)) return;
      const input = this.expression.inputs![index];
      if (!hasPrimitiveValue(value)) this.isUseless ||= !input.isPure;
      else if (input.isPure) (this.held ??= []).push([input, value]);
    });
  }
}
