import type { IScope } from 'angular';

/** A part of an expression that `$parse` evaluates by itself: `a` and `b` in `{ x: a | filter: b }`. */
export interface Input {
  (scope: IScope): unknown;
  /** From AngularJS 1.6.7 on: set if the expression only holds the value, and does not look inside it. */
  isPure?: unknown;
  /** In AngularJS 1.3, a part that is a filter or a literal has parts of its own. */
  inputs?: Input[];
}

/** Stands for an object that a filter or an operator looks inside, and so may find changed at any time. */
const UNKNOWN = Symbol();

function comparable(input: Input, value: unknown): unknown {
  if (input.isPure || typeof value !== 'object' || value === null) return value;
  const primitive: unknown = typeof value.valueOf === 'function' ? value.valueOf() : value;
  return typeof primitive === 'object' ? UNKNOWN : primitive;
}

const leaves = (inputs: Input[]): Input[] => inputs.flatMap((input) => (input.inputs ? leaves(input.inputs) : input));

/** Tells, as `$watch` does, whether an expression with filters or literals needs to be evaluated again. */
export class Inputs {
  /** What the inputs last returned. An expression takes these in place of evaluating them again. */
  readonly values: unknown[];
  readonly inputs: Input[];
  /** The values as they are compared. An object that is looked into is not itself here, and so never seems unchanged. */
  readonly compared: unknown[];

  constructor(parts: Input[]) {
    this.inputs = leaves(parts);
    this.values = this.inputs.map(() => undefined);
    this.compared = this.inputs.map(() => UNKNOWN);
  }

  /** Evaluates the inputs, and returns whether any may have changed. */
  update(scope: IScope): boolean {
    const { inputs, values, compared } = this;
    let changed = false;
    for (let index = 0; index < inputs.length; index++) {
      values[index] = inputs[index](scope);
      const next = comparable(inputs[index], values[index]);
      if (next === UNKNOWN || !Object.is(next, compared[index])) changed = true;
      compared[index] = next;
    }
    return changed;
  }

  /** Has the next `update` find a change, after an evaluation that threw. */
  forget(): void {
    this.compared.fill(UNKNOWN);
  }
}
