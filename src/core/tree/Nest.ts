import { owners } from '../dom/container.js';
import type { Group } from './Group.js';
import type { IslandTree } from './IslandTree.js';
import { shared } from '../shared.js';

/** The islands within some DOM that a host owns. They are drawn where React shows that DOM, and inherit its context. */
export interface Nest {
  readonly tree: IslandTree;
  readonly list: Group;
}

/** For each parent of such DOM, the nest that a child of it is in. */
export const nests = /* @__PURE__ */ shared('nests', new WeakMap<Node, (child: Node) => Nest | undefined>());

/**
 * The nest of this tree that a node is in, if any. The search ends at DOM that an island rendered
 * itself: an island drawn past that would have its events handled twice.
 */
export function nestAround(node: Node, tree: IslandTree): Nest | undefined {
  for (let child = node; child.parentNode; child = child.parentNode) {
    const nest = nests.get(child.parentNode)?.(child);
    if (nest?.tree === tree) return nest;
    if (owners.has(child.parentNode as Element)) break;
  }
  return undefined;
}
