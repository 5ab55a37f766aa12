import { createElement, Fragment, type ReactElement } from 'react';
import { owners } from './container.js';
import { Group } from './Group.js';
import type { IslandTree } from './IslandTree.js';
import { View } from './views.js';

/** Each slot by its content element. */
export const slots = new WeakMap<Node, Slot>();

/**
 * The slot of this tree that a node is in, if any. The search ends at DOM that an island rendered
 * itself: an island drawn past that would have its events handled twice.
 */
export function slotAround(node: Node | null, tree: IslandTree): Slot | undefined {
  while ((node &&= node.parentNode) && !owners.has(node as Element)) {
    const slot = slots.get(node);
    if (slot?.list.tree === tree) return slot;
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

  constructor(tree: IslandTree) {
    const { content } = this;
    const branch = (this.list = new Group(tree));
    const ref = (place: Element | null): void => {
      if (place && place !== content.parentNode) place.append(content);
    };
    // The islands come second, so that the content is in place when their effects run.
    this.element = createElement(() =>
      createElement(
        Fragment,
        null,
        createElement('react-slot', { ref, style: { display: 'contents' } }),
        createElement(View, { branch }),
      ),
    );
    content.style.display = 'contents';
    slots.set(content, this);
  }
}
