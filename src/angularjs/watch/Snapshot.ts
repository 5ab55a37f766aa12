import { readEntries, readerOf, readFields, tagOf, valuesOf, type Fields } from './readers.js';

interface Part {
  /** The part's copy: first the one from the last snapshot that may still serve, then the final one. */
  copy: unknown;
  /** The objects that hold it. */
  holders: object[];
}

const isData = (value: unknown): value is Fields =>
  !!readerOf(value) && !(value as Fields).$$typeof && /^(Object|.*Array|Map|Set|Date)$/.test(tagOf(value));

/** Makes frozen copies of a value. Each shares with the one before it whatever has not changed. */
export class Snapshot {
  private parts = new Map<unknown, Part>();
  private last?: unknown;

  take(root: unknown): unknown {
    const known = this.parts;
    const parts = (this.parts = new Map<unknown, Part>());
    const changed = new Set<object>();
    const copyOf = (value: unknown): unknown => (parts.has(value) ? parts.get(value)!.copy : value);

    // An object is matched with its own last copy, or if it is new, with the copy that was in its place.
    const match = (value: unknown, inPlace: unknown, holder?: object): unknown => {
      let part = parts.get(value);
      if (!part && isData(value)) parts.set(value, (part = { copy: known.get(value)?.copy ?? inPlace, holders: [] }));
      if (holder) part?.holders.push(holder);
      return part ? part.copy : value;
    };
    match(root, this.last);
    for (const [source, { copy }] of parts as Map<object, Part>) {
      const values = valuesOf(source);
      const copied = (copy as object | undefined)?.constructor === source.constructor && isData(copy) && valuesOf(copy);
      if (!copied || copied.length !== values.length) changed.add(source);
      values.forEach((value, index) => {
        const inPlace = copied ? copied[index] : undefined;
        if (!Object.is(match(value, inPlace, source), inPlace)) changed.add(source);
      });
    }

    // All copies are made before any is filled, as the data may have cycles.
    for (const source of changed) {
      const part = parts.get(source)!;
      part.holders.forEach((holder) => changed.add(holder));
      part.copy = Array.isArray(source)
        ? []
        : readerOf(source) === readFields
          ? Object.create(Object.getPrototypeOf(source))
          : new (source.constructor as new (from: object) => object)(source);
    }
    for (const source of changed) fill(copyOf(source) as Fields, source as Fields, copyOf);
    return (this.last = copyOf(root));
  }
}

function fill(copy: Fields, source: Fields, copyOf: (value: unknown) => unknown): void {
  if (ArrayBuffer.isView(copy)) return;
  if (readerOf(copy) === readEntries) {
    const entries = copy as object as Map<unknown, unknown> & { add?(value: unknown): unknown };
    entries.clear();
    // A Set's keys are its values.
    (source as object as typeof entries).forEach((value, key) =>
      entries.add ? entries.add(copyOf(key)) : entries.set(copyOf(key), copyOf(value)),
    );
  }
  // Defined, not assigned: data may have a key such as `__proto__`.
  for (const key of Object.keys(source))
    Object.defineProperty(copy, key, { value: copyOf(source[key]), enumerable: true });
  Object.freeze(copy);
}
