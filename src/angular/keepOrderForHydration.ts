import { DebugNode, Injector } from '@angular/core';
import { later } from '../core/timing/later.js';

/** Whether a view of Angular's has this node. One from a server has none until it is hydrated. */
const isHydrated = (node: Node): boolean => new DebugNode(node).injector !== Injector.NULL;

/**
 * Angular hydrates a deferred block, or claims or removes a late view, by stepping from sibling to sibling, and
 * gives no notice before it does. So while an element that has moved to a slot waits for that, such steps go in
 * the template's order. `markers` has the comment in `main` that keeps the place of each moved element.
 * Returns a function to call when Angular may have hydrated more, if there is anything to wait for.
 */
export function keepOrderForHydration(main: Element, markers: ReadonlyMap<Node, Comment>): (() => void) | undefined {
  const waiting = [...markers.keys()].filter((node) => !isHydrated(node));
  if (waiting.length === 0) return undefined;
  const markedBy = new Map<Node | null, Node>([...markers].map(([node, marker]) => [marker, node]));
  const overridden: [Node, string][] = [];
  let checking = false;

  const override = (node: Node, name: string, get: () => Node | null): void => {
    Object.defineProperty(node, name, { configurable: true, get });
    overridden.push([node, name]);
  };

  const endIfHydrated = (): void => {
    checking = false;
    if (waiting.some((node) => node.parentNode && !isHydrated(node))) return;
    for (const [node, name] of overridden.splice(0)) Reflect.deleteProperty(node, name);
  };

  const checkSoon = (): void => {
    if (checking || overridden.length === 0) return;
    checking = true;
    later(endIfHydrated);
  };

  const step = (from: Node, direction: string): Node | null => {
    checkSoon();
    const sibling = Reflect.get(Node.prototype, direction, markers.get(from) ?? from) as Node | null;
    return markedBy.get(sibling) ?? sibling;
  };

  for (const node of [...main.childNodes, ...markers.keys()]) {
    for (const direction of ['nextSibling', 'previousSibling']) override(node, direction, () => step(node, direction));
  }
  // Other code that walks the page would meet these elements twice, and could go round for ever.
  for (const slot of new Set([...markers.keys()].map((node) => node.parentNode!))) {
    for (const end of ['firstChild', 'lastChild']) override(slot, end, () => null);
  }
  return checkSoon;
}
