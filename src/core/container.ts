import { deferListeners, undeferListeners } from './deferredListeners.js';

/** An element or shadow root that an island renders into. */
export type Container = Element | DocumentFragment;

interface Owner {
  unmount(): void;
}

/** A container may get its next island before React has finished with the last. */
export const owners = new WeakMap<Container, Owner>();

/** React gives up half way through an unmount if other code has removed one of its nodes. */
export function removeIfChild<Child extends Node>(this: Container, child: Child): Child {
  if (child.parentNode === this) (child as Node as ChildNode).remove();
  return child;
}

/** Prepares a container for its island's first render. It takes the place of any island that is there. */
export function claimContainer(container: Container, owner: Owner): void {
  owners.get(container)?.unmount();
  owners.set(container, owner);
  deferListeners(container);
  container.removeChild = removeIfChild;
}

/** Undoes `claimContainer`, once React has removed the island. */
export function releaseContainer(container: Container, owner: Owner): void {
  if (owners.get(container) !== owner) return;
  owners.delete(container);
  undeferListeners(container);
  delete (container as Partial<Node>).removeChild;
}
