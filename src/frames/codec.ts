// Values as JSON, whatever the transport. All but strings, booleans, null and plain numbers are lists
// that start with their kind, so no data can be mistaken for a function.

import type { Callback } from '../core/component.js';

export type Encoded = string | number | boolean | null | Encoded[];

const EVENT_FIELDS = 'type key code button clientX clientY deltaX deltaY altKey ctrlKey metaKey shiftKey'.split(' ');
const TARGET_FIELDS = 'id name type value checked'.split(' ');

const pick = (from: unknown, keys: string[]): object =>
  Object.fromEntries(
    keys
      .map((key) => [key, (Object(from) as Record<string, unknown>)[key]])
      .filter(([, value]) => value !== undefined && Object(value) !== value),
  );

/** A React or DOM event as the plain data that handlers usually read. */
function reduceEvent(event: Event): object {
  const [target, currentTarget] = [event.target, event.currentTarget].map((node) => pick(node, TARGET_FIELDS));
  return { ...pick(event, EVENT_FIELDS), target, currentTarget };
}

/**
 * Throws the path and kind of what cannot be sent.
 *
 * @param onFunction Is given each function and its path, which is its name in calls. Without it, functions are refused.
 */
export function encode(
  value: unknown,
  path: string[],
  onFunction?: (id: string, callback: Callback) => void,
  around: object[] = [],
): Encoded {
  const refuse = (kind: string): never => {
    throw new Error(`${path.slice(1).join('.')} is ${kind}`);
  };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return ['undefined'];
  if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (typeof value === 'function' && onFunction) {
    onFunction(JSON.stringify(path), value as Callback);
    return ['function', JSON.stringify(path)];
  }
  if (typeof value !== 'object') return refuse(`a ${typeof value}`);
  if (around.includes(value)) return refuse('a cycle');
  const inner = (item: unknown, key: unknown): Encoded =>
    encode(item, [...path, String(key)], onFunction, [...around, value]);
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if ('$$typeof' in value) return refuse('a React element');
  if (typeof (value as Event).preventDefault === 'function') return encode(reduceEvent(value as Event), path);
  if (kind === 'Date') return ['Date', inner(+(value as Date), 'time')];
  if (kind === 'Array' || kind === 'Set' || kind === 'Map')
    return [kind, ...Array.from(value as Iterable<unknown>, inner)];
  if (kind !== 'Object') return refuse(`a ${kind}`);
  // AngularJS's own keys, such as `$$hashKey`, are no part of the data.
  const fields = Object.entries(value).filter(([key]) => !key.startsWith('$$'));
  return ['Object', ...fields.map(([key, item]) => [key, inner(item, key)])];
}

/** Throws if the value is malformed. */
export function decode(encoded: unknown, toFunction?: (id: string) => Callback): unknown {
  if (Object(encoded) !== encoded) return encoded;
  const [kind, ...parts] = encoded as [string, ...unknown[]];
  const items = (): unknown[] => parts.map((part) => decode(part, toFunction));
  switch (kind) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(parts[0]);
    case 'bigint':
      return BigInt(parts[0] as string);
    case 'function':
      return toFunction!(String(parts[0]));
    case 'Date':
      return new Date(items()[0] as number);
    case 'Array':
      return items();
    case 'Set':
      return new Set(items());
    case 'Map':
      return new Map(items() as [unknown, unknown][]);
    case 'Object':
      return Object.fromEntries((parts as [string, unknown][]).map(([key, item]) => [key, decode(item, toFunction)]));
    default:
      throw new Error('malformed');
  }
}
