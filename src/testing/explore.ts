import type { Move } from './act/Move.js';
import type { Comparison } from './Comparison.js';

/** How many actions in a row are tried. */
const DEPTH = 3;
/** How many paths are tried at each depth past the first, where all are. */
const BREADTH = 60;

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

  /** Resolves to the paths that lead on from this one. */
  async function visit(path: Move[]): Promise<Move[][]> {
    const ending = await comparison.follow(path);
    if (!ending) return [];
    const { original, port } = ending;
    const turn = path.filter((move) => move.props).length;
    const state = `${turn} ${original.state} ${port.state}`;
    if (visited.has(state) || original.hasLeft) return [];
    visited.add(state);

    // New props after an action show what a side wrongly keeps or forgets.
    const next = turn < turns.length && path.length > turn ? [turns[turn]] : [];
    const moves = new Map([...next, ...original.moves, ...port.moves].map((move) => [move.told, move]));
    return [...moves.values()].map((move) => [...path, move]);
  }

  let paths = turns.map((_, index) => turns.slice(0, index + 1));
  for (let depth = 0; depth <= DEPTH; depth++) {
    const onward: Move[][][] = [];
    for (const path of depth > 1 ? paths.slice(0, BREADTH) : paths) onward.push(await visit(path));
    paths = interleave(onward);
  }
}
