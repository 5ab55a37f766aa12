import { deferListeners, undeferListeners } from '../internals/deferredListeners.js';
import { hookMethod } from './hookMethod.js';
import type { Runner } from '../timing/zones.js';
import { shared } from '../shared.js';

/** An element or shadow root that an island renders into. */
export type Container = Element | DocumentFragment;

interface Owner {
  readonly tree: { readonly workZone: Runner };
  unmount(): void;
}

/** So few islands can afford React's own listeners, and the page is then left alone. */
const ISLANDS_BEFORE_DEFERRING = 32;

/** A container may get its next island before React has finished with the last. */
export const owners = /* @__PURE__ */ shared('owners', new WeakMap<Container, Owner>());

const zoneOf = (container: EventTarget): Runner => owners.get(container as Container)!.tree.workZone;

/** How many portals render into a container. It may have an island as well. */
export const portalCounts = new WeakMap<Container, number>();

/** For the containers on which other code had put a `removeChild` or an `insertBefore`. */
const unhooks = new WeakMap<Container, (() => void)[]>();

const hasOwn = (container: Container, name: keyof Node): boolean => !!Object.getOwnPropertyDescriptor(container, name);

function removeIfChild<Child extends Node>(this: Container, child: Child): Child {
  if (child.parentNode === this) (child as Node as ChildNode).remove();
  return child;
}

/** The node itself, or what other code has wrapped it in. `null` if it has left the container. */
function childHolding(container: Container, node: Node | null): Node | null {
  return node && node.parentNode !== container ? childHolding(container, node.parentNode) : node;
}

function insertAnyway<Child extends Node>(this: Container, node: Child, before: Node | null): Child {
  return Object.getPrototypeOf(this).insertBefore.call(this, node, childHolding(this, before));
}

/**
 * Prepares a container for its island's first render. It takes the place of any island that is there.
 * `islandCount` is the number of islands that the tree had before this one.
 */
export function claimContainer(container: Container, owner: Owner, islandCount: number): void {
  owners.get(container)?.unmount();
  owners.set(container, owner);
  if (islandCount >= ISLANDS_BEFORE_DEFERRING) deferListeners(container, zoneOf);
  guardContainer(container);
}

/** Undoes `claimContainer`, once React has removed the island. */
export function releaseContainer(container: Container, owner: Owner): void {
  if (owners.get(container) !== owner) return;
  owners.delete(container);
  unguardContainer(container);
  undeferListeners(container);
}

/**
 * React throws if it removes, or inserts before, a node that other code has removed or moved.
 * Nearly every container has neither method of its own, and can share two functions with the others.
 */
export function guardContainer(container: Container): void {
  const sharesGuards = container.removeChild === removeIfChild && container.insertBefore === insertAnyway;
  if (sharesGuards || unhooks.has(container)) return;
  if (hasOwn(container, 'removeChild') || hasOwn(container, 'insertBefore')) return hookOwnMethods(container);
  container.removeChild = removeIfChild;
  container.insertBefore = insertAnyway;
}

function hookOwnMethods(container: Container): void {
  unhooks.set(container, [
    hookMethod(container, 'removeChild', (removeChild) => (child) => {
      if (child.parentNode === container) removeChild.call(container, child);
      return child;
    }),
    hookMethod(container, 'insertBefore', (insertBefore) => (node, before) => {
      insertBefore.call(container, node, childHolding(container, before));
      return node;
    }),
  ]);
}

/** Takes the guards off, unless an island or a portal still renders into the container. */
export function unguardContainer(container: Container): void {
  if (owners.has(container) || portalCounts.get(container)) return;
  unhooks.get(container)?.forEach((unhook) => unhook());
  unhooks.delete(container);
  if (container.insertBefore === insertAnyway) delete (container as Partial<Node>).insertBefore;
  if (container.removeChild === removeIfChild) delete (container as Partial<Node>).removeChild;
}
