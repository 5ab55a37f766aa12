import { isRendering } from '../core/internals.js';
import type { IslandTree } from '../core/IslandTree.js';
import { later } from '../core/later.js';

interface Updatable {
  update(): void;
}

const waiting = new Set<Updatable>();
const trees = new Set<IslandTree>();

/** Updates the element once this tick is over, in one commit with all others. */
export function schedule(element: Updatable): void {
  if (!waiting.size) later(flush);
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

export function flush(): void {
  // A commit connects the elements that were among its children, and they come next.
  while (waiting.size && !isRendering()) {
    waiting.forEach(updateIfWaiting);
    for (const tree of trees) {
      trees.delete(tree);
      tree.commit();
    }
  }
}
