import type { Island } from '../core/tree/Island.js';
import { waitingIslands } from '../core/tree/observer.js';
import { groupBy } from './rows.js';

/** The islands of one name that wait for the same thing. */
export interface Waiting {
  name: string;
  /** Their `react-when`. */
  when: string;
  count: number;
}

/** Who waits now, the most numerous first. It measures nothing, since thousands may wait. */
export const readWaiting = (): Waiting[] =>
  groupBy([...waitingIslands.keys()] as Island[], (island) => `${waitingIslands.get(island)} ${island.displayName()}`)
    .map((islands) => ({
      name: islands[0].displayName(),
      when: waitingIslands.get(islands[0])!,
      count: islands.length,
    }))
    .sort((a, b) => b.count - a.count);
