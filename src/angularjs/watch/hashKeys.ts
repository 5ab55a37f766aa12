// `ng-repeat` and `ng-options` know an object by a `$$hashKey` that they write on it. A frozen copy must bring its own.
import { shared } from '../../core/shared.js';

/** Kept by original, so that its copies in two snapshots, such as a list and the choice from it, count as one object. */
const keys = /* @__PURE__ */ shared('hash keys', { count: 0, bySource: new WeakMap<object, unknown>() });

type Hashed = { $$hashKey?: unknown };

export const hashKeyOf = (object: Hashed): unknown =>
  typeof object.$$hashKey === 'function' ? object.$$hashKey() : object.$$hashKey;

/** The key for an object's copies, which is added to those `taken`. `inherited` is that of an equal one that it replaces. */
export function claimHashKey(source: object, inherited: unknown, taken: Set<unknown>): unknown {
  let key = keys.bySource.get(source) ?? inherited ?? hashKeyOf(source);
  if (!key || taken.has(key)) key = `snapshot:${++keys.count}`;
  keys.bySource.set(source, key);
  taken.add(key);
  return key;
}
