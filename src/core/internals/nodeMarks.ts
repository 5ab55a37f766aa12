import { reactMajor } from '../react/reactVersion.js';
import { internalsEnabled } from './switch.js';

/** What React keeps on a node under a key that starts so. The rest of the key is random. */
const markOf = (node: EventTarget, prefix: string): unknown =>
  internalsEnabled() && Reflect.get(node, Object.keys(node).find((key) => key.startsWith(prefix)) ?? '');

/** Whether a node is certainly not one that React made. React keeps its fiber in a key of the node. */
export function isForeignNode(node: Node): boolean {
  const known = internalsEnabled() && reactMajor < 20;
  return known && !markOf(node, '__reactFiber') && !markOf(node, '__reactInternalInstance');
}

/** Whether a node is the element of a React root, and so hears the events of that root. */
export const isRootContainer = (node: Node): boolean => !!markOf(node, '__reactContainer');

/** Whether React has a listener of its own on an element, as it has for events that do not bubble. */
export function listensOnItself(node: Node, type: string): boolean {
  const types = markOf(node, '__reactEvents');
  return types instanceof Set && types.has(`${type}__bubble`);
}
