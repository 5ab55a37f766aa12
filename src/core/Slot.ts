import { createElement, Fragment, type ReactElement } from 'react';
import { owners } from './container.js';
import { Group } from './Group.js';
import type { IslandTree } from './IslandTree.js';
import { later } from './later.js';
import { focusIn, moveInto } from './moveInto.js';

/** Each slot by its content element. */
export const slots = new WeakMap<Node, Slot>();

/**
 * The slot of this tree that a node is in, if any. The search ends at DOM that an island rendered
 * itself: an island drawn past that would have its events handled twice.
 */
export function slotAround(node: Node, tree: IslandTree): Slot | undefined {
  for (let parent = node.parentNode; parent && !owners.has(parent as Element); parent = parent.parentNode) {
    const slot = slots.get(parent);
    if (slot?.tree === tree) return slot;
  }
  return undefined;
}

/**
 * DOM that a host owns, as a React element. React decides where it is shown and never looks inside.
 * Islands within it are drawn at that place in the React tree, and so inherit its context.
 */
export class Slot {
  /** The parent of the host's nodes. It moves as a whole, so they always have the same one. */
  readonly content = document.createElement('react-content');
  readonly list: Group;
  readonly element: ReactElement;

  constructor(readonly tree: IslandTree) {
    const { content } = this;
    const list = new Group(tree);
    const ref = (place: Element | null): void => {
      if (place && place !== content.parentNode) moveInto(place, content);
    };
    // The islands come second, so that the content is in place when their effects run.
    const HostContent = (): ReactElement =>
      createElement(
        Fragment,
        null,
        createElement('react-slot', { ref, style: { display: 'contents' } }),
        list.toElement(),
      );
    HostContent.displayName = 'HostContent';
    this.list = list;
    this.element = createElement(HostContent);
    content.style.display = 'contents';
    slots.set(content, this);
  }

  /** Takes nodes in. They wait in the island's element, where directives find the page and islands this slot. */
  fill(nodes: Node[], waitingIn: ParentNode): void {
    waitingIn.append(this.content);
    for (const node of nodes) moveInto(this.content, node);
  }

  /** Ends the wait, just before the first render. Content with the focus stays until React has had its turn. */
  withdrawFrom(waitingIn: ParentNode): void {
    const { content } = this;
    const withdraw = (): void => {
      if (content.parentNode === waitingIn) content.remove();
    };
    if (focusIn(content)) later(withdraw);
    else withdraw();
  }
}
