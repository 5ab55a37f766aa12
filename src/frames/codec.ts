// Values as JSON, whatever the transport. All but strings, booleans, null and plain numbers are lists
// that start with their kind, so no data can be mistaken for a function. docs/frames-format.md has the format.

import type { Callback, Props } from '../core/props/component.js';
import { reduceEvent, reviveEvent } from './events.js';
import { MAX_DEPTH, MAX_LENGTH, tooDeep, tooLong } from './limits.js';

export type Encoded = string | number | boolean | null | Encoded[];

/** The fields that say which record an object is. The first that it has counts. */
export const ID_FIELDS = ['id', '_id', 'key'];

/** What the values of one message share. */
export interface Encoding {
  /** The characters so far. It never counts too many, and the channel has the exact count. */
  length: number;
  /** Gives what stands for a function. Without it, functions are refused. */
  onFunction?: (callback: Callback, path: string[]) => Encoded;
  onEvent?: (event: Event) => void;
}

/** Throws the path and kind of what cannot be sent, and stops as soon as a limit is passed. */
export function encode(root: unknown, name: string, encoding: Encoding = { length: 0 }): Encoded {
  const path = [name];
  const around = new Set<object>();

  function refuse(kind: string): never {
    throw new Error(`${path.join('.')} is ${kind}`);
  }

  function count<T>(part: T): T {
    encoding.length += String(part).length + (typeof part === 'string' ? 3 : 1);
    if (encoding.length > MAX_LENGTH) throw tooLong(`with ${name}, the message`);
    return part;
  }

  function encodeObject(value: object): Encoded {
    if (around.has(value)) refuse('a cycle');
    if ('$$typeof' in value) refuse('a React element');
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    if (kind === 'Date') return [count(kind), encodeAny(+value)];
    if (around.size >= MAX_DEPTH) throw tooDeep(name);
    if (typeof (value as Event).preventDefault === 'function') {
      encoding.onEvent?.(value as Event);
      return encodeObject(reduceEvent(value as Event));
    }
    const encoded: Encoded[] = [count(kind)];
    around.add(value);
    if (kind === 'Object') {
      // AngularJS's own keys, such as `$$hashKey`, are no part of the data.
      for (const key of Object.keys(value))
        if (!key.startsWith('$$')) encoded.push([count(key), encodeAt(key, (value as Props)[key])]);
    } else if (kind === 'Array' || kind === 'Set' || kind === 'Map') {
      for (const item of value as Iterable<unknown>) encoded.push(encodeAt(String(encoded.length - 1), item));
    } else refuse(`a ${kind}`);
    around.delete(value);
    return encoded;
  }

  function encodeAt(key: string, value: unknown): Encoded {
    path.push(key);
    const encoded = encodeAny(value);
    path.pop();
    return encoded;
  }

  function encodeAny(value: unknown): Encoded {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return count(value);
    if (value === undefined) return [count('undefined')];
    if (Number.isFinite(value)) return count(value as number);
    if (typeof value === 'number' || typeof value === 'bigint') return [typeof value, count(String(value))];
    if (typeof value === 'object') return encodeObject(value);
    if (typeof value !== 'function' || !encoding.onFunction) refuse(`a ${typeof value}`);
    return encoding.onFunction(value as Callback, path.map(count));
  }

  return encodeAny(root);
}

const sources = new WeakMap<object, unknown>();

/** Equal for decoded objects that were sent as the same, whatever was done to them since. Other values have none. */
export const sourceText = (value: unknown): string | undefined => JSON.stringify(sources.get(value as object));

/** Decodes the props, contexts or arguments of a message. Throws if they are malformed, or too deep. */
export function decode(encoded: unknown, toFunction?: (name: string) => Callback, depth = 0): unknown {
  if (Object(encoded) !== encoded) return encoded;
  const [kind, ...parts] = encoded as [string, ...unknown[]];
  if (kind === 'undefined') return undefined;
  if (kind === 'number') return Number(parts[0]);
  if (kind === 'bigint') return BigInt(parts[0] as string);
  if (kind === 'function') return toFunction!(String(parts[0]));
  if (depth > MAX_DEPTH + Number(kind === 'Date')) throw tooDeep('a value');
  const items: unknown[] = [];
  for (const part of parts) {
    const [key, item] = kind === 'Object' ? (part as unknown[]) : [undefined, part];
    const decoded = decode(item, toFunction, depth + 1);
    items.push(kind === 'Object' ? [key, decoded] : decoded);
  }
  const value = assemble(kind, items);
  sources.set(value, encoded);
  return value;
}

function assemble(kind: string, items: unknown[]): object {
  switch (kind) {
    case 'Date':
      return new Date(items[0] as number);
    case 'Array':
      return items;
    case 'Set':
      return new Set(items);
    case 'Map':
      return new Map(items as [unknown, unknown][]);
    case 'Object':
      return reviveEvent(Object.fromEntries(items as [string, unknown][]));
    default:
      throw new Error('malformed');
  }
}
