import { broadcast, failing, without, type Move } from './act/Move.js';
import type { Comparison, Ending } from './Comparison.js';
import { REQUEST } from './record/Network.js';

/** How many paths are tried of one action, of two and of three, given how many first actions there are. */
type Breadths = (firsts: number) => number[];

const inFull: Breadths = (firsts) => {
  const size = Math.min(Math.max(firsts, 5), 12);
  return [firsts, 2 * size, size];
};
const inBrief: Breadths = (firsts) => [firsts, 6];

/** The most past the first action once the port is known to be wrong. Its author will run the comparison again. */
const BREADTH_IF_WRONG = 8;

/** A move to try, and the state to try it in. */
type Lead = [move: Move, from: Ending];

/** One from each list in turn, so that no state uses up the breadth alone. */
const interleave = <Item>(lists: Item[][]): Item[] =>
  lists
    .flatMap((list) => list.map((item, rank) => ({ item, rank })))
    .sort((one, other) => one.rank - other.rank)
    .map(({ item }) => item);

/** Puts off a move for each time that it has been tried, in whatever state. */
function newestFirst(leads: Lead[], tried: string[]): Lead[] {
  const counts = new Map<string, number>();
  const count = (told: string): number => counts.set(told, (counts.get(told) ?? 0) + 1).get(told)!;
  tried.forEach(count);
  return leads
    .map((lead) => ({ lead, rank: count(lead[0].told) }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ lead }) => lead);
}

/** An event's data cannot be guessed, so one that has some is only sent to show that the port is deaf to it. */
const eventsFor = ({ original, port }: Ending): Move[] =>
  [...original.listeners].flatMap(([name, takesData]) => {
    if (!takesData) return [broadcast(name)];
    return port.listeners.has(name) ? [] : [{ ...broadcast(name, [{}]), isLast: true }];
  });

/** Goes breadth first, so the first way to a difference is a shortest one. Resolves to the last turn's ending. */
async function search(comparison: Comparison, turns: Move[], breadths: Breadths): Promise<Ending | undefined> {
  const visited = new Set<string>();
  const refused = new Set<string>();
  const tried: string[] = [];

  function leadsFrom(ending: Ending | undefined): Lead[] {
    if (!ending) return [];
    const { path, original, port } = ending;
    const turn = path.filter((move) => move.props).length;
    const state = `${turn} ${original.state} ${port.state}`;
    if (visited.has(state) || original.hasLeft || path[path.length - 1].isLast) return [];
    visited.add(state);

    // New props after an action show what a side wrongly keeps or forgets.
    const next = turn < turns.length && path.length > turn ? [turns[turn]] : [];
    const all = [...next, ...original.moves, ...port.moves, ...eventsFor(ending)];
    return [...new Map(all.map((move) => [move.told, move])).values()].map((move) => [move, ending]);
  }

  /** A move that sends a request for the first time is made again, with a server that fails. */
  async function follow(move: Move, from?: Ending): Promise<Ending | undefined> {
    const ending = await comparison.follow([move], from);
    const effects = ending?.original.looks.flatMap((look) => look.effects) ?? [];
    const requests = effects.filter(({ topic }) => topic === REQUEST).map(({ text }) => text.split(/\?| with /)[0]);
    const key = `${move.told} ${requests}`;
    if (requests.length > 0 && !refused.has(key)) await comparison.follow([failing(move)], from);
    refused.add(key);
    return ending;
  }

  let onward: Lead[][] = [];
  let last: Ending | undefined;
  for (const turn of turns) {
    last = await follow(turn, last);
    if (!last) break;
    onward.push(leadsFrom(last));
  }
  for (const [depth, breadth] of breadths(onward.flat().length).entries()) {
    const most = depth > 0 && comparison.hasDifferences ? Math.min(breadth, BREADTH_IF_WRONG) : breadth;
    const leads = newestFirst(interleave(onward), tried).slice(0, most);
    onward = [];
    for (const [move, from] of leads) {
      tried.push(move.told);
      onward.push(leadsFrom(await follow(move, from)));
    }
  }
  return last;
}

/** Tries what a person, the server and the app could do, with all callbacks and then without the optional ones. */
export async function explore(comparison: Comparison): Promise<void> {
  const [first, ...others] = comparison.turns;
  const spare = (await search(comparison, comparison.turns, inFull))?.original.spare ?? [];
  if (spare.length > 0) await search(comparison, [without(spare, first), ...others], inBrief);
}
