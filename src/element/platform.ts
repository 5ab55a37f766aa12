import type { Props } from '../core/props/component.js';
import type { Island } from '../core/tree/Island.js';
import { IslandTree } from '../core/tree/IslandTree.js';
import type { IslandOptions } from '../core/tree/options.js';
import { shared } from '../core/shared.js';

/** What differs between a plain custom element and one of Angular's. */
export interface Platform {
  /** The tree for an element, given that of the slot around it. */
  treeFor(around?: IslandTree): IslandTree;
  /** Hands an island, which has its component, its props. */
  present(element: HTMLElement, island: Island, props: Props): void;
  /** Runs code of the page that React has called for. */
  run<Result>(task: () => Result): Result;
  onError(error: unknown): void;
}

/** The page has one tree, and one more for each `wrapper` or `strictMode` that definitions ask for. */
const pageTrees = shared<IslandTree[]>('page trees', []);

export function pagePlatform({ wrapper, strictMode = false }: IslandOptions): Platform {
  const onError = (error: unknown): void => console.error(error);
  const known = pageTrees.find(({ options }) => options.wrapper === wrapper && options.strictMode === strictMode);
  const tree = known ?? new IslandTree({ wrapper, strictMode }, onError);
  if (!known) pageTrees.push(tree);
  return {
    treeFor: (around) => (around && (!wrapper || around.options.wrapper === wrapper) ? around : tree),
    present: (_element, island, props) => island.show(island.component, props),
    run: (task) => task(),
    onError,
  };
}
