import { fault } from '../core/errors.js';
import { isRendering } from '../core/internals/isRendering.js';
import type { IslandTree } from '../core/tree/IslandTree.js';
import { later } from '../core/timing/later.js';
import { isLastRound } from '../core/timing/rounds.js';
import { Streak } from '../core/timing/Streak.js';
import { shared } from '../core/shared.js';

interface Updatable {
  readonly element: Element;
  update(): void;
}

const { waiting, trees } = shared('element queue', { waiting: new Set<Updatable>(), trees: new Set<IslandTree>() });

let flushing = false;

const streak = /* @__PURE__ */ new Streak(() => flush());

function flushUnlessHoggingPage(): void {
  if (streak.isTooLong) return;
  streak.extend();
  flush();
}

/** Updates the element once this tick is over, in one commit with all others. */
export function schedule(element: Updatable): void {
  if (!waiting.size) later(flushUnlessHoggingPage);
  waiting.add(element);
}

/** Updates the element now, if it is waiting. The commit is still to come. */
export function updateIfWaiting(element: Updatable): void {
  try {
    if (waiting.delete(element)) element.update();
  } catch (error) {
    // The others must still get their turn.
    console.error(error);
  }
}

export function commitWithQueue(tree: IslandTree): void {
  trees.add(tree);
}

/** Updates all waiting elements, and commits them now, or with the state that a running React handler sets. */
export function flush(when: 'now' | 'with handler' = 'now'): void {
  // zone.js runs microtasks whenever a listener returns, and so in the middle of a commit.
  if (flushing) return;
  flushing = true;
  try {
    runRounds(when);
  } finally {
    flushing = false;
  }
}

function runRounds(when: 'now' | 'with handler'): void {
  const start = Date.now();
  // A commit connects the elements that were among its children, and they come next.
  for (let round = 1; waiting.size > 0 && !isRendering(); round++) {
    if (isLastRound(round, start)) return stopLoop();
    waiting.forEach(updateIfWaiting);
    for (const tree of trees) {
      trees.delete(tree);
      if (when === 'now') tree.commitNow();
      else tree.commit();
    }
  }
}

/** The elements stay as they are until their next change. */
function stopLoop(): void {
  const names = new Set([...waiting].map(({ element }) => `<${element.localName}>`));
  waiting.clear();
  console.error(fault(`a prop of ${[...names].join(', ')} changes with every render. Change it in an event.`));
}
