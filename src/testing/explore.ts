import type { Move } from './act/Move.js';
import type { Comparison, Ending } from './Comparison.js';

/** How many actions in a row are tried. */
const DEPTH = 3;
/** How many paths are tried at each depth past the first, where all are. */
const BREADTH = 40;
/** The same, once the port is known to be wrong. Its author is waiting, and will run the comparison again. */
const BREADTH_IF_WRONG = 12;

/** A move to try, and the state to try it in. */
type Lead = [move: Move, from: Ending];

/** One from each list in turn, so that no state uses up the breadth alone. */
const interleave = <Item>(lists: Item[][]): Item[] =>
  lists
    .flatMap((list) => list.map((item, rank) => ({ item, rank })))
    .sort((one, other) => one.rank - other.rank)
    .map(({ item }) => item);

/** Goes breadth first, so the first way to a difference is a shortest one. */
export async function explore(comparison: Comparison): Promise<void> {
  const { turns } = comparison;
  const visited = new Set<string>();

  function leadsFrom(ending: Ending | undefined): Lead[] {
    if (!ending) return [];
    const { path, original, port } = ending;
    const turn = path.filter((move) => move.props).length;
    const state = `${turn} ${original.state} ${port.state}`;
    if (visited.has(state) || original.hasLeft) return [];
    visited.add(state);

    // New props after an action show what a side wrongly keeps or forgets.
    const next = turn < turns.length && path.length > turn ? [turns[turn]] : [];
    const moves = new Map([...next, ...original.moves, ...port.moves].map((move) => [move.told, move]));
    return [...moves.values()].map((move) => [move, ending]);
  }

  let onward: Lead[][] = [];
  let last: Ending | undefined;
  for (const turn of turns) {
    last = await comparison.follow([turn], last);
    onward.push(leadsFrom(last));
  }
  for (let depth = 1; depth <= DEPTH; depth++) {
    const leads = interleave(onward);
    const breadth = comparison.hasDifferences ? BREADTH_IF_WRONG : BREADTH;
    onward = [];
    for (const [move, from] of depth > 1 ? leads.slice(0, breadth) : leads) {
      onward.push(leadsFrom(await comparison.follow([move], from)));
    }
  }
}
