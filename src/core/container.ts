/** An element or shadow root that an island renders into. */
export type Container = Element | DocumentFragment;

/** A container may get its next island before React has finished with the last. */
const owners = new WeakMap<Container, object>();

/** React gives up half way through an unmount if other code has removed one of its nodes. */
function removeIfChild<Child extends Node>(this: Container, child: Child): Child {
  return child.parentNode === this ? (Node.prototype.removeChild.call(this, child) as Child) : child;
}

/** Prepares a container for its island's first render. */
export function claimContainer(container: Container, owner: object): void {
  owners.set(container, owner);
  container.removeChild = removeIfChild;
}

/** Undoes `claimContainer`, once React has removed the island. */
export function releaseContainer(container: Container, owner: object): void {
  if (owners.get(container) !== owner) return;
  owners.delete(container);
  delete (container as Partial<Node>).removeChild;
}
