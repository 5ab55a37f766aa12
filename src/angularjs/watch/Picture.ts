import { isPrimitive, readerOf, valuesOf } from './readers.js';
import { contentsOf, Recording } from './Recording.js';

/** What a picture is taken of. */
export interface Subject {
  readonly seen: unknown;
  readonly items?: unknown[];
  readonly tracker?: { readonly parts: unknown[] };
}

/** Ends the walk through getters that make their objects as they are read. */
const MAX_PAIRS = 1e6;

function tryToRecord(value: unknown): Recording[] {
  try {
    return readerOf(value) ? [Recording.of(value as object)] : [];
  } catch {
    // It is watched by reference, perhaps for this very reason.
    return [];
  }
}

/** What some watches have seen at one time, kept so that it can be compared piece by piece. */
export class Picture {
  private readonly seen: unknown[];
  private readonly values: unknown[];
  private readonly tapes: unknown[][];
  private contents?: Map<unknown, unknown[]>;

  /**
   * It goes as deep as each watch does. It also goes into a value that has been replaced since the `earlier`
   * picture, since a list that is made anew may hold rows that were changed in place.
   */
  constructor(watches: readonly Subject[], earlier?: Picture) {
    this.seen = watches.map(({ seen }) => seen);
    this.values = watches.map(({ items, seen }) => items ?? seen);
    this.tapes = watches
      .flatMap(
        ({ tracker, seen }, index) =>
          tracker?.parts ?? (earlier && earlier.seen[index] !== seen ? tryToRecord(seen) : []),
      )
      .filter((part) => part instanceof Recording)
      .map((recording) => recording.copyTape());
  }

  /**
   * Whether some piece of data differs from what it was `before`, and is still the same when it is seen `again`.
   * A function, a node or an instance that was only swapped for another is no difference.
   */
  differsFrom(before: Picture, again: Picture = this): boolean {
    const pictures = [before, this, again];
    const pending = [pictures.map(({ values }): unknown => values)];
    const met = new Set<unknown>();
    for (const places of pending) {
      const [was, is, stays] = places;
      const reader = readerOf(is);
      if (!reader || readerOf(was) !== reader) {
        const isLasting = isPrimitive(is) ? Object.is(is, stays) : !isPrimitive(stays);
        if (isLasting && !Object.is(was, is) && (isPrimitive(was) || isPrimitive(is))) return true;
      } else if (!met.has(is) && (was !== is || before.recorded(was))) {
        if (met.add(is).size > MAX_PAIRS) return true;
        const lists = places.map((object, index) => pictures[index].recorded(object) ?? valuesOf(object));
        const [last, length, next] = lists.map((list) => list.length);
        if (length !== last && length === next) return true;
        for (let at = 0; at < Math.min(last, length); at++) pending.push(lists.map((list) => list[at]));
      }
    }
    return false;
  }

  /** What the object held when the picture was taken, if it goes into that. */
  private recorded(object: unknown): unknown[] | undefined {
    this.contents ??= new Map(this.tapes.flatMap(contentsOf));
    return this.contents.get(object);
  }
}
