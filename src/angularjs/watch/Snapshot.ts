import { claimHashKey, hashKeyOf } from './hashKeys.js';
import { readEntries, readerOf, readFields, tagOf, valuesOf, type Fields, type Reader } from './readers.js';

/** One object of the value, and its copy. */
interface Part {
  reader: Reader;
  copy?: object;
  /** What the copy holds, in the reader's order, once that has been asked. */
  items?: unknown[];
  /** The objects that hold it. */
  holders?: object[];
  /** The same on all its copies, so that a row keeps its DOM when it changes. */
  hashKey?: unknown;
}

/** Makes frozen copies of a value. Each shares with the one before it whatever has not changed. */
export class Snapshot {
  private parts = new Map<unknown, Part>();
  private last?: unknown;

  /** `edited` lists the objects that have changed since the last copy, if only primitives in them have. */
  take(root: unknown, edited?: object[]): unknown {
    const isKnown = edited && this.parts.has(root);
    const changed = isKnown ? new Set(edited.filter((source) => this.parts.has(source))) : this.findChanged(root);
    const { parts } = this;
    const copyOf = (value: unknown): unknown => parts.get(value)?.copy ?? value;

    this.addHolders(changed);
    // All copies are made before any is filled, as the data may have cycles.
    for (const source of changed) {
      const part = parts.get(source)!;
      part.copy = emptyCopy(source, part.reader);
    }
    for (const source of changed) fill(parts.get(source)!, source as Fields, copyOf);
    this.last = copyOf(root);
    return this.last;
  }

  /** Walks the whole value, and returns the objects that do not hold what their copies do. */
  private findChanged(root: unknown): Set<object> {
    const known = this.parts;
    const parts = new Map<unknown, Part>();
    this.parts = parts;
    const changed = new Set<object>();

    // An object is matched with its own last copy, or if it is new, with the copy that was in its place.
    const match = (value: unknown, inPlace: unknown, holder: object): unknown => {
      if (typeof value !== 'object') return value;
      const met = parts.get(value);
      const part = met ?? known.get(value) ?? newPart(value as Fields, inPlace as Fields);
      if (!part) return value;
      if (met) met.holders!.push(holder);
      else part.holders = [holder];
      parts.set(value, part);
      return part.copy;
    };
    match(root, this.last, root as object);
    for (const [source, part] of parts as Map<object, Part>) {
      part.items ??= part.copy && valuesOf(part.copy, part.reader);
      const { reader, items } = part;
      let index = 0;
      reader(source as never, (value) => {
        const inPlace = items?.[index++];
        if (!Object.is(match(value, inPlace, source), inPlace)) changed.add(source);
      });
      if (index !== items?.length) changed.add(source);
    }
    this.addHolders(changed);
    this.keyNewParts(changed);
    return changed;
  }

  private addHolders(changed: Set<object>): void {
    for (const source of changed) for (const holder of this.parts.get(source)!.holders!) changed.add(holder);
  }

  /** A new object keeps the equal copy in its place only if it can have that copy's key: `ng-repeat` refuses twins. */
  private keyNewParts(changed: Set<object>): void {
    const taken = new Set<unknown>();
    for (const part of this.parts.values()) taken.add(part.hashKey);
    for (const [source, part] of this.parts as Map<object, Part>) {
      if (part.hashKey) continue;
      const inherited = changed.has(source) ? undefined : hashKeyOf(part.copy!);
      part.hashKey = claimHashKey(source, inherited, taken);
      if (part.hashKey !== inherited) changed.add(source);
    }
  }
}

function emptyCopy(source: object, reader: Reader): object {
  if (Array.isArray(source)) return Array(source.length);
  if (reader === readFields) return Object.create(Object.getPrototypeOf(source));
  return new (source.constructor as new (from: object) => object)(source);
}

/** Nothing for what is not data, such as a React element or a file. */
function newPart(source: Fields, inPlace?: Fields): Part | undefined {
  const reader = readerOf(source);
  if (!reader || source.$$typeof || !/^(Object|.*Array|Map|Set|Date)$/.test(tagOf(source))) return undefined;
  const fits = inPlace?.constructor === source.constructor && readerOf(inPlace) === reader;
  return fits ? { reader, copy: inPlace } : { reader };
}

function fill(part: Part, source: Fields, copyOf: (value: unknown) => unknown): void {
  const copy = part.copy as Fields & Map<unknown, unknown> & { add?(value: unknown): unknown };
  if (part.reader === readEntries) {
    copy.clear();
    (source as typeof copy).forEach((value, key) =>
      copy.add ? copy.add(copyOf(key)) : copy.set(copyOf(key), copyOf(value)),
    );
  }
  const keys = Object.keys(source);
  // Items are far quicker to reach by number. Any other key of a list, such as `$promise`, comes after them.
  const itemCount = Array.isArray(source) && keys[source.length - 1] === String(source.length - 1) ? source.length : 0;
  for (let index = 0; index < itemCount; index++) copy[index] = copyOf(source[index]);
  for (const key of keys.slice(itemCount)) if (key !== '__proto__') copy[key] = copyOf(source[key]);
  Object.defineProperty(copy, '$$hashKey', { value: part.hashKey });
  if (!ArrayBuffer.isView(copy)) Object.freeze(copy);
  part.items = undefined;
}
