import { deferListeners, undeferListeners } from './deferredListeners.js';
import { hookMethod } from './hookMethod.js';
import { shared } from './shared.js';

/** An element or shadow root that an island renders into. */
export type Container = Element | DocumentFragment;

interface Owner {
  unmount(): void;
}

/** So few islands can afford React's own listeners, and the page is then left alone. */
const ISLANDS_BEFORE_DEFERRING = 32;

/** A container may get its next island before React has finished with the last. */
export const owners = /* @__PURE__ */ shared('owners', new WeakMap<Container, Owner>());

/** For the containers on which other code had put a `removeChild`. */
const removeChildUnhooks = new WeakMap<Container, () => void>();

/** React gives up half way through an unmount if other code has removed one of its nodes. */
function removeIfChild<Child extends Node>(this: Container, child: Child): Child {
  if (child.parentNode === this) (child as Node as ChildNode).remove();
  return child;
}

/**
 * Prepares a container for its island's first render. It takes the place of any island that is there.
 * `islandCount` is the number of islands that the tree had before this one.
 */
export function claimContainer(container: Container, owner: Owner, islandCount: number): void {
  owners.get(container)?.unmount();
  owners.set(container, owner);
  if (islandCount >= ISLANDS_BEFORE_DEFERRING) deferListeners(container);
  guardRemoveChild(container);
}

/** Undoes `claimContainer`, once React has removed the island. */
export function releaseContainer(container: Container, owner: Owner): void {
  if (owners.get(container) !== owner) return;
  owners.delete(container);
  unguardRemoveChild(container);
  undeferListeners(container);
}

/** Nearly every container has no `removeChild` of its own, and can share one function with the others. */
export function guardRemoveChild(container: Container): void {
  const guarded = container.removeChild === removeIfChild || removeChildUnhooks.has(container);
  if (guarded) return;
  if (Object.getOwnPropertyDescriptor(container, 'removeChild')) hookOwnRemoveChild(container);
  else container.removeChild = removeIfChild;
}

function hookOwnRemoveChild(container: Container): void {
  const unhook = hookMethod(container, 'removeChild', (removeChild) => (child) => {
    if (child.parentNode === container) removeChild.call(container, child);
    return child;
  });
  removeChildUnhooks.set(container, unhook);
}

export function unguardRemoveChild(container: Container): void {
  removeChildUnhooks.get(container)?.();
  removeChildUnhooks.delete(container);
  if (container.removeChild === removeIfChild) delete (container as Partial<Node>).removeChild;
}
