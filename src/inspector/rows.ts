import type { Island } from '../core/tree/Island.js';
import type { Stats } from './Recorder.js';

/** What a line of the table shows, of one island or of several. */
export interface Figures extends Omit<Stats, 'id'> {
  name: string;
  /** The ms spent watching all props. */
  time: number;
}

/** One island, as the inspector shows it. */
export interface Row extends Figures {
  id: number;
  island: Island;
}

/** All islands of one name. */
export interface Total extends Figures {
  rows: Row[];
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The slowest to watch come first, then the most rendered. */
const byCost = (a: Figures, b: Figures): number => Math.round(b.time) - Math.round(a.time) || b.renders - a.renders;

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups.values()];
}

export const toRows = (records: [Island, Stats][]): Row[] =>
  records
    .map(([island, stats]) => ({
      ...stats,
      island,
      name: island.displayName(),
      time: sum(stats.watches.map(({ time }) => time)),
    }))
    .sort((a, b) => byCost(a, b) || a.id - b.id);

function totalOf(rows: Row[]): Total {
  const watches = rows.flatMap((row) => row.watches);
  return {
    rows,
    name: rows[0].name,
    renders: sum(rows.map(({ renders }) => renders)),
    time: sum(rows.map(({ time }) => time)),
    lastChanged: [...new Set(rows.flatMap(({ lastChanged }) => lastChanged))],
    watches: groupBy(watches, ({ name, depth }) => `${name} ${depth}`).map((same) => ({
      ...same[0],
      time: sum(same.map(({ time }) => time)),
    })),
  };
}

/** A thousand quick watches may cost more than one slow one, so the totals have an order of their own. */
export const toTotals = (rows: Row[]): Total[] =>
  groupBy(rows, ({ name }) => name)
    .map(totalOf)
    .sort(byCost);
