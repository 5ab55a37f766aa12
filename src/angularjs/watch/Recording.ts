import { shared } from '../../core/shared.js';
import {
  isObject,
  isPlain,
  isPrimitive,
  readerOf,
  readFields,
  readList,
  valuesOf,
  type Fields,
  type Reader,
} from './readers.js';

const MAX_OBJECTS = 1e6;

/** A difference in data, which outweighs any number of swapped functions. */
export const CHANGED = Infinity;

/** Each object's run on the tape starts with the object, its reader, and where the run ends. Its values follow. */
const HEAD = 3;

/** `time` counts the edits that have been found. `look` is set while all watches look at one and the same model. */
export const clock = /* @__PURE__ */ shared<{ time: number; look?: object }>('watch clock', { time: 0 });

const latest = new WeakMap<object, Recording>();

/** Whether an object holds just what the tape says. These two loops are most of an idle digest, so they call nothing. */
function holds(object: object, reader: Reader, tape: unknown[], start: number, end: number): boolean {
  let at = start;
  if (reader === readFields) {
    for (const key in object) {
      if (at < end && key === tape[at] && (object as Fields)[key] === tape[at + 1]) at += 2;
      else if (key[0] !== '$') return false;
    }
    return at === end;
  }
  const list = object as unknown[];
  if (reader !== readList || list.length !== end - start) return false;
  while (at < end && list[at - start] === tape[at]) at++;
  return at === end;
}

/** Walks a value breadth first, and meets each object once. */
function record(root: object): unknown[] {
  const tape: unknown[] = [];
  const readers = new Map([[root, readerOf(root)!]]);
  const write = (value: unknown): void => {
    tape.push(value);
    const reader = isObject(value) && !readers.has(value) && readerOf(value);
    if (reader && readers.set(value, reader).size > MAX_OBJECTS) throw new Error('over a million objects');
  };
  for (const [object, reader] of readers) {
    const endAt = tape.push(object, reader, 0) - 1;
    reader(object as never, write);
    tape[endAt] = tape.length;
  }
  // A copy has no room to grow.
  return tape.slice();
}

/**
 * All that an object leads to, written on a flat tape. While no reference has changed, a check is one loop
 * over that tape: no recursion, no cycle bookkeeping and no allocation. All watches of an object share one.
 */
export class Recording {
  /** The time of the last edit, and of the one before. */
  editedAt = 0;
  earlierEditAt = 0;
  /** The objects in which the last edit changed a primitive. */
  edited?: object[] = undefined;
  private checkedIn = clock.look;
  private outdated = false;
  private readonly tape: unknown[];

  /** The recording of an object as it is now. */
  static of(root: object): Recording {
    const known = latest.get(root);
    if (known?.update()) return known;
    const recording = new Recording(root);
    latest.set(root, recording);
    return recording;
  }

  private constructor(root: object) {
    this.tape = record(root);
  }

  /** Takes in the primitives that have changed. Returns false if more has, which needs a new recording. */
  update(): boolean {
    const { tape } = this;
    if (this.outdated || (clock.look && clock.look === this.checkedIn)) return !this.outdated;
    const before = clock.time;
    for (let at = 0; at < tape.length && !this.outdated; at = tape[at + 2] as number) {
      const object = tape[at] as object;
      const end = tape[at + 2] as number;
      const reader = tape[at + 1] as Reader;
      if (!holds(object, reader, tape, at + HEAD, end)) this.patch(object, reader, at + HEAD, end, before);
    }
    this.checkedIn = clock.look;
    return !this.outdated;
  }

  /** The tape as it is now, for `contentsOf`. */
  copyTape(): unknown[] {
    return this.tape.slice();
  }

  /** Returns `CHANGED`, or else how many functions and instances have been swapped for others since `last`. */
  differenceFrom(last: Recording): number {
    const { tape } = this;
    const lastTape = last.tape;
    if (tape.length !== lastTape.length) return CHANGED;
    const formerly = new Map<unknown, unknown>();
    let swaps = 0;
    for (let at = 0; at < tape.length; at = tape[at + 2] as number) {
      const [object, former] = [tape[at] as object, lastTape[at] as object];
      if (tape[at + 2] !== lastTape[at + 2] || Object.getPrototypeOf(object) !== Object.getPrototypeOf(former))
        return CHANGED;
      // An instance may hold private state, so an equal-looking one is not the same.
      if (object !== former && tape[at + 1] === readFields && !isPlain(former)) swaps++;
      formerly.set(object, former);
    }
    for (let at = 0; at < tape.length; at++) {
      const value = tape[at];
      if (!isObject(value) || !formerly.has(value)) swaps += differenceOf(value, lastTape[at]);
      else if (formerly.get(value) !== lastTape[at]) return CHANGED;
    }
    return swaps;
  }

  /** `before` is the time at which this update began. */
  private patch(object: object, reader: Reader, start: number, end: number, before: number): void {
    const { tape } = this;
    const values = valuesOf(object, reader);
    this.outdated = values.length !== end - start;
    for (let at = start; at < end && !this.outdated; at++) {
      const value = values[at - start];
      if (Object.is(value, tape[at])) continue;
      this.outdated = !isPrimitive(value) || !isPrimitive(tape[at]);
      if (this.outdated) return;
      if (this.editedAt <= before) {
        this.earlierEditAt = this.editedAt;
        this.editedAt = ++clock.time;
        this.edited = [];
      }
      this.edited!.push(object);
      tape[at] = value;
    }
  }
}

/** Each object on a tape, with the values that it held. */
export function contentsOf(tape: unknown[]): [unknown, unknown[]][] {
  const contents: [unknown, unknown[]][] = [];
  for (let at = 0; at < tape.length; at = tape[at + 2] as number) {
    contents.push([tape[at], tape.slice(at + HEAD, tape[at + 2] as number)]);
  }
  return contents;
}

/** As `differenceFrom`, for values that are not looked into. */
export function differenceOf(value: unknown, last: unknown): number {
  if (Object.is(value, last)) return 0;
  return typeof value === 'function' && typeof last === 'function' ? 1 : CHANGED;
}

/** Runs `task`, during which an object that many watches share is checked once, or with `false`, every time. */
export function inOneLook<Result>(task: () => Result, sharing = true): Result {
  const { look } = clock;
  clock.look = sharing ? {} : undefined;
  try {
    return task();
  } finally {
    clock.look = look;
  }
}
