// Which function of the last render a new function stands for. Each render makes its inline handlers anew, so only
// the data around them can tell.

import { ID_FIELDS, type Encoded } from './codec.js';

/** A function, or a part of the props that holds some. Other data is left out. */
export interface Place {
  encoded: Encoded[];
  /** By field or Map key, and in a list by order. */
  parts: Map<string, Place>;
  /** The id of a record. */
  id?: string;
  /** Of a record: its id and those of the records directly in it, which say what its handlers are about. */
  subject?: string;
  /** Of an item in a list: its id, or else its data. With neither, it has none. */
  label?: string;
}

/** `sure` is false where the data leaves open whether this is the same thing, edited, or another. */
type OnPair = (before: Encoded, after: Encoded, sure: boolean) => void;

const kindOf = (encoded: Encoded): Encoded | undefined => (Array.isArray(encoded) ? encoded[0] : undefined);
const isList = (encoded: Encoded): boolean => kindOf(encoded) === 'Array' || kindOf(encoded) === 'Set';
const fieldsOf = (encoded: Encoded): [string, Encoded][] =>
  kindOf(encoded) === 'Object' ? ((encoded as Encoded[]).slice(1) as [string, Encoded][]) : [];

function idOf(encoded: Encoded): string | undefined {
  const fields = new Map(fieldsOf(encoded));
  const ids = ID_FIELDS.map((field) => fields.get(field));
  return JSON.stringify(ids.find((id) => id !== undefined && id !== null && kindOf(id) !== 'undefined'));
}

function partsOf(encoded: Encoded[]): [string | undefined, Encoded][] {
  const items = encoded.slice(1);
  if (isList(encoded)) return items.map((item) => [undefined, item]);
  if (kindOf(encoded) !== 'Map') return fieldsOf(encoded);
  return (items as Encoded[][]).flatMap(([, key, value]): [string, Encoded][] => [
    [`key ${JSON.stringify(key)}`, key],
    [`value ${JSON.stringify(key)}`, value],
  ]);
}

const hasData = ({ encoded, parts }: Place): boolean =>
  partsOf(encoded).length > parts.size || [...parts.values()].some(hasData);

/** The functions must have no names yet, or equal data would not look equal. */
export function findPlaces(encoded: Encoded): Place | undefined {
  if (!Array.isArray(encoded)) return undefined;
  const parts = new Map<string, Place>();
  if (kindOf(encoded) === 'function') return { encoded, parts };
  for (const [key, part] of partsOf(encoded)) {
    const place = findPlaces(part);
    if (!place) continue;
    if (isList(encoded) && hasData(place)) place.label = place.id ?? JSON.stringify(part);
    // Keys of a Map that are objects can look alike.
    parts.set(key === undefined || parts.has(key) ? String(parts.size) : key, place);
  }
  if (!parts.size) return undefined;
  const id = idOf(encoded);
  const innerIds = fieldsOf(encoded).map(([, field]) => idOf(field));
  return { encoded, parts, id, subject: [id, ...innerIds].filter(Boolean).join() };
}

/** Where each label is. One that several items have says nothing, and is at -1. */
function indexByLabel(items: Place[]): Map<string | undefined, number> {
  const indexes = new Map<string | undefined, number>([[undefined, -1]]);
  items.forEach(({ label }, index) => indexes.set(label, indexes.has(label) ? -1 : index));
  return indexes;
}

const hasIds = (place: Place): boolean => [place, ...place.parts.values()].some(({ id }) => id !== undefined);

/** Calls `onPair` for each function in `after` that has the place of one in `before`. */
export function pairPlaces(before: Place, after: Place, sure: boolean, sameData: boolean, onPair: OnPair): void {
  if (kindOf(before.encoded) !== kindOf(after.encoded)) return;
  if (!after.parts.size) return onPair(before.encoded, after.encoded, sure);
  const pairPart = (old: Place | undefined, part: Place, known: boolean): void => {
    if (old && old.id === part.id) pairPlaces(old, part, sure && known, sameData, onPair);
  };
  if (!isList(after.encoded)) {
    for (const [key, part] of after.parts) {
      // A handler beside `item` may be about that item, unless it is in a record with an id of its own.
      pairPart(before.parts.get(key), part, before.subject === after.subject || hasIds(part));
    }
    return;
  }
  const [oldItems, items] = [[...before.parts.values()], [...after.parts.values()]];
  const [oldIndexes, indexes] = [indexByLabel(oldItems), indexByLabel(items)];
  const origins = items.map(({ label }) => (indexes.get(label) === -1 ? -1 : (oldIndexes.get(label) ?? -1)));
  const shifted = items.length < oldItems.length || origins.some((origin, index) => origin >= 0 && origin !== index);
  items.forEach((item, index) => {
    if (origins[index] >= 0) pairPart(oldItems[origins[index]], item, true);
    else if (!shifted) pairPart(oldItems[index], item, sameData);
  });
}
