import type { Island } from '../core/Island.js';
import type { Stats } from './Recorder.js';

/** One island, as the inspector shows it. */
export interface Row extends Stats {
  island: Island;
  name: string;
  /** The ms spent watching all its props. */
  time: number;
}

/** The slowest to watch come first, then the most rendered. */
export const toRows = (records: [Island, Stats][]): Row[] =>
  records
    .map(([island, stats]) => ({
      ...stats,
      island,
      name: island.displayName(),
      time: stats.watches.reduce((sum, { time }) => sum + time, 0),
    }))
    .sort((a, b) => Math.round(b.time) - Math.round(a.time) || b.renders - a.renders || a.id - b.id);
