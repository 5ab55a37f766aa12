import { readerOf, valuesOf } from './readers.js';
import { CHANGED, clock, differenceOf, inOneLook, Recording } from './Recording.js';
import { sameItems } from './shallow.js';

const isUpToDate = (part: unknown): boolean => !(part instanceof Recording) || part.update();

/** Finds changes at any depth of a value, made in place or not. */
export class ValueTracker {
  /** How many functions and class instances the expression makes anew each time that it is evaluated. */
  volatile = 0;
  /** The value's parts: a recording of each that holds data, and the others as they are. */
  parts: unknown[] = [];
  /**
   * For whoever sets it to a list: the objects in which a primitive has changed since. It is unset again by any
   * other change.
   */
  edited?: object[] = undefined;
  private value: unknown = undefined;
  private seenAt = 0;

  /** A literal is taken apart, since other islands' literals may hold the same objects. Any other value is one part. */
  constructor(private readonly isLiteral = false) {}

  /** `evaluate` gives the value again, to tell a replaced function from one that is always fresh. */
  changed(value: unknown, evaluate: () => unknown): boolean {
    const { parts, volatile } = this;
    const difference = this.compare(value);
    if (!difference || this.parts === parts) return !!difference;
    this.volatile = inOneLook(() => this.compare(evaluate()), false);
    return difference === CHANGED || difference > Math.min(volatile, this.volatile);
  }

  /** Returns `CHANGED`, or else how many functions and instances were swapped for others. */
  private compare(value: unknown): number {
    const last = this.parts;
    const parts = value === this.value && last.every(isUpToDate) ? last : this.partsOf(value);
    let difference = parts.length === last.length ? 0 : CHANGED;
    for (let index = 0; index < parts.length; index++) difference += this.comparePart(parts[index], last[index]);
    this.value = value;
    this.seenAt = clock.time;
    if (parts !== last && !sameItems(parts, last)) {
      this.parts = parts;
      this.edited = undefined;
    }
    return difference;
  }

  private partsOf(value: unknown): unknown[] {
    const parts = this.isLiteral ? valuesOf(value) : [value];
    return parts.map((part) => (readerOf(part) ? Recording.of(part as object) : part));
  }

  private comparePart(part: unknown, last: unknown): number {
    if (!(part instanceof Recording && last instanceof Recording)) return differenceOf(part, last);
    if (last.editedAt <= this.seenAt) return part === last ? 0 : part.differenceFrom(last);
    // A recording remembers one edit, and this watch may have missed the digest that found the one before.
    this.edited = last.earlierEditAt > this.seenAt ? undefined : this.edited?.concat(last.edited!);
    return CHANGED;
  }
}
