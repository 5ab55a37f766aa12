import type { Props } from '../core/props/component.js';
import { ID_FIELDS, sourceText } from './codec.js';

const idOf = (item: unknown): unknown =>
  ID_FIELDS.map((field) => (item as Props)?.[field]).find((id) => id !== undefined && id !== null);

/** Each old item serves one new item at most, so that equal items stay distinct objects. */
function keepItems(before: unknown[], after: unknown[]): unknown[] {
  const unused = new Set(before.keys());
  const origins = new Map<number, number>();
  const pairBy = (oldLabels: unknown[], newLabels: unknown[]): void => {
    const waiting = new Map<unknown, number[]>();
    for (const index of [...unused].reverse()) {
      const label = oldLabels[index];
      if (!waiting.has(label)) waiting.set(label, []);
      waiting.get(label)!.push(index);
    }
    newLabels.forEach((label, index) => {
      const origin = label === undefined || origins.has(index) ? undefined : waiting.get(label)?.pop();
      if (origin !== undefined && unused.delete(origin)) origins.set(index, origin);
    });
  };
  const [oldTexts, newTexts] = [before.map(sourceText), after.map(sourceText)];
  // The best origin is an equal item that stayed, then one that moved, then the same record, then what was there.
  newTexts.forEach((text, index) => {
    if (text && text === oldTexts[index] && unused.delete(index)) origins.set(index, index);
  });
  pairBy(oldTexts, newTexts);
  pairBy(before.map(idOf), after.map(idOf));
  pairBy([...before.keys()], [...after.keys()]);
  return after.map((item, index) => keepUnchanged(before[origins.get(index) ?? -1], item));
}

/**
 * Gives `before` if it was sent as the same data. If not, it gives the newly decoded `after`, with each part that
 * `before` has too put in from there.
 */
export function keepUnchanged<T>(before: unknown, after: T): T {
  const text = sourceText(before);
  if (!text || typeof after !== 'object' || !after) return after;
  if (text === sourceText(after)) return before as T;
  if (Array.isArray(after)) {
    if (Array.isArray(before)) Object.assign(after, keepItems(before, after));
  } else if (after instanceof Set) {
    const items = keepItems(before instanceof Set ? [...before] : [], [...after]);
    after.clear();
    items.forEach((item) => after.add(item));
  } else if (after instanceof Map) {
    const old = before instanceof Map ? before : new Map();
    const keys = keepItems([...old.keys()], [...after.keys()]);
    const values = [...after.values()];
    after.clear();
    keys.forEach((key, index) => after.set(key, keepUnchanged(old.get(key), values[index])));
  } else {
    const fields = after as Props;
    for (const key of Object.keys(fields)) fields[key] = keepUnchanged((before as Props)[key], fields[key]);
  }
  return after;
}
