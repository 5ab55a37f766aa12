import type { Baseline } from './baselineFile.js';
import { LISTS, type Holding } from './holdings.js';

export interface Comparison {
  /** What the baseline does not list. Of namesakes, all are here if there are too many: which is new cannot be told. */
  added: Holding[];
  /** What it lists, and the project no longer has. */
  gone: Pick<Holding, 'list' | 'name'>[];
}

export function compareToBaseline(holdings: Holding[], baseline: Baseline): Comparison {
  const comparison: Comparison = { added: [], gone: [] };
  for (const list of LISTS) {
    const held = holdings.filter((each) => each.list === list);
    const spare = new Map<string, number>();
    for (const name of baseline[list]) spare.set(name, (spare.get(name) ?? 0) + 1);
    for (const { name } of held) spare.set(name, (spare.get(name) ?? 0) - 1);
    comparison.added.push(...held.filter(({ name }) => spare.get(name)! < 0));
    for (const [name, count] of spare) if (count > 0) comparison.gone.push({ list, name });
  }
  return comparison;
}
