import { isObject, isPlain, readerOf, readFields, type Reader } from './readers.js';

const MAX_OBJECTS = 1e6;

/** Closes each object's run of values on the tape. */
const END = {};

/** A difference in data, which outweighs any number of swapped functions. */
const CHANGED = Infinity;

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/**
 * Finds changes at any depth of a value, made in place or not.
 *
 * It lists each reachable object once, and writes what they hold, one after another, on a flat tape.
 * While no reference has changed, a check is one loop over that list: no recursion, no cycle
 * bookkeeping and no allocation. Otherwise the tape is recorded anew and compared with the old one.
 */
export class ValueTracker {
  /** How many functions and class instances the expression makes anew each time that it is evaluated. */
  volatile = 0;
  private tape: unknown[] = [END];
  private objects: object[] = [];
  private readers: Reader[] = [];

  /** `evaluate` gives the value again, to tell a replaced function from one that is always fresh. */
  changed(value: unknown, evaluate: () => unknown): boolean {
    const { tape, volatile } = this;
    const difference = this.compare(value);
    if (!difference || this.tape === tape) return !!difference;
    this.volatile = this.compare(evaluate());
    return difference === CHANGED || difference > Math.min(volatile, this.volatile);
  }

  /** Returns `CHANGED`, or else how many functions and instances were swapped for others. */
  private compare(root: unknown): number {
    const { tape, objects, readers } = this;
    let reshaped = tape[0] !== root;
    let difference = 0;
    let position = 1;
    const visit = (value: unknown): void => {
      const last = tape[position++];
      if (last === value || reshaped || Object.is(last, value)) return;
      if (isPrimitive(last) && isPrimitive(value)) {
        tape[position - 1] = value;
        difference = CHANGED;
      } else reshaped = true;
    };
    for (let index = 0; index < objects.length && !reshaped; index++) {
      readers[index](objects[index] as never, visit);
      visit(END);
    }
    return reshaped ? difference + this.rerecord(root) : difference;
  }

  private rerecord(root: unknown): number {
    const { tape: lastTape, objects: lastObjects } = this;
    const indexes = this.record(root);
    const { tape, readers } = this;
    let swaps = 0;
    if (tape.length !== lastTape.length) return CHANGED;
    for (let position = 0; position < tape.length; position++) {
      const value = tape[position];
      const last = lastTape[position];
      const index = isObject(value) ? indexes.get(value) : undefined;
      if (index !== undefined && lastObjects[index] !== last) return CHANGED;
      if (Object.is(value, last)) continue;
      if (index === undefined) {
        if (typeof value !== 'function' || typeof last !== 'function') return CHANGED;
        swaps++;
      } else if (!isObject(last) || Object.getPrototypeOf(value) !== Object.getPrototypeOf(last)) return CHANGED;
      // An instance may hold private state, so an equal-looking one is not the same.
      else if (readers[index] === readFields && !isPlain(last)) swaps++;
    }
    return swaps;
  }

  /** Walks the value breadth first, and returns each object's place in the list. */
  private record(root: unknown): Map<unknown, number> {
    const indexes = new Map<unknown, number>();
    this.tape = [];
    this.objects = [];
    this.readers = [];
    const { tape, objects, readers } = this;
    const write = (value: unknown): void => {
      tape.push(value);
      const reader = isObject(value) && !indexes.has(value) && readerOf(value);
      if (reader) {
        indexes.set(value, objects.push(value) - 1);
        if (readers.push(reader) > MAX_OBJECTS) throw new Error('over a million objects');
      }
    };
    write(root);
    for (let index = 0; index < objects.length; index++) {
      readers[index](objects[index] as never, write);
      tape.push(END);
    }
    return indexes;
  }
}
