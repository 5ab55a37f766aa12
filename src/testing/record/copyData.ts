import type { Callback } from '../../core/props/component.js';
import { nameOpaque } from './writeValue.js';

export type Copy = <Value>(value: Value, path: string) => Value;

/**
 * Makes a function that copies data deeply, with its classes. An object that it meets again gets the same copy, so
 * what two sets of props share, their copies share. `watch` replaces each function.
 */
export function createCopy(watch: (task: Callback, path: string) => Callback): Copy {
  const copies = new Map<unknown, unknown>();
  const keep = <Made>(value: unknown, made: Made): Made => (copies.set(value, made), made);

  function copy(value: unknown, path: string): unknown {
    if (copies.has(value)) return copies.get(value);
    if (typeof value === 'function') return keep(value, watch(value as Callback, path));
    if (!value || typeof value !== 'object' || nameOpaque(value)) return value;
    if (value instanceof Date) return keep(value, new Date(value));
    if (value instanceof Map) {
      const map = keep(value, new Map());
      value.forEach((part, key) => map.set(copy(key, path), copy(part, path)));
      return map;
    }
    if (value instanceof Set) {
      const set = keep(value, new Set());
      value.forEach((part) => set.add(copy(part, path)));
      return set;
    }
    const isList = Array.isArray(value);
    const made = keep(value, isList ? new Array(value.length) : Object.create(Object.getPrototypeOf(value)));
    for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
      if (key === '$$hashKey' || (isList && key === 'length')) continue;
      const held = 'value' in field && { value: copy(field.value, isList ? `${path}[${key}]` : `${path}.${key}`) };
      Object.defineProperty(made, key, { ...field, ...(held && { ...held, writable: true }), configurable: true });
    }
    return made;
  }

  return copy as Copy;
}
