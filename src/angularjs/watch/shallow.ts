import { isObject, isPlain, readerOf, readFields, readList, valuesOf, type Fields } from './readers.js';

/** Deeper than any literal in a template, and a stop for cycles in what a call inside one returns. */
const MAX_LITERAL_DEPTH = 32;

/** What `collection` depth compares: the items of a list, Map or Set, or the keys and values of an object. */
export function itemsOf(value: unknown): unknown[] {
  const reader = readerOf(value);
  // `$watchCollection` sees `$` keys, which is how templates follow `form.$valid` or `$resolved`.
  if (reader === readFields) return [isPlain(value as Fields) || value, ...Object.entries(value as Fields).flat()];
  return [reader ?? value, ...valuesOf(value)];
}

/** It runs for each island in each pass of a digest, where a callback would be much of its cost. */
export function sameItems(last: unknown[], next: unknown[]): boolean {
  if (last.length !== next.length) return false;
  for (let index = 0; index < last.length; index++) if (!Object.is(last[index], next[index])) return false;
  return true;
}

/**
 * Whether a literal such as `{ a: [b] }` still holds the same things. `again` is a second evaluation:
 * what differs between it and `next` was made by the literal, and the rest is compared by reference.
 */
export function sameLiteral(last: unknown, next: unknown, again: unknown, depth = 0): boolean {
  if (Object.is(last, next)) return true;
  if (next === again || !isObject(last) || !isObject(next) || depth > MAX_LITERAL_DEPTH) return false;
  const keys = Object.keys(next);
  return (
    (readerOf(next) === readList || isPlain(next)) &&
    last.constructor === next.constructor &&
    sameItems(Object.keys(last), keys) &&
    keys.every((key) => sameLiteral(last[key], next[key], (again as Fields | undefined)?.[key], depth + 1))
  );
}
