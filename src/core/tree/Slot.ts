import { createElement, forwardRef, Fragment, useImperativeHandle, type ReactElement } from 'react';
import type { Props } from '../props/component.js';
import { Group } from './Group.js';
import type { IslandTree } from './IslandTree.js';
import { later } from '../timing/later.js';
import { focusIn, moveInto } from '../dom/moveInto.js';
import { nests, type Nest } from './Nest.js';

/** What an element can take of the props that a component may clone its child with. */
const ELEMENT_PROP = /^(on[A-Z]|aria-|data-|(id|className|style|title|role|tabIndex)$)/;

/** DOM that a host owns, as a React element. React decides where it is shown and never looks inside. */
export class Slot implements Nest {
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
    const HostContent = forwardRef((props: Props, forwarded) => {
      useImperativeHandle(forwarded, () => content.parentNode, []);
      const given = Object.fromEntries(Object.entries(props).filter(([name]) => ELEMENT_PROP.test(name)));
      // A tooltip or a menu clones its child with handlers, and a transition with a ref alone. Both measure its box.
      const isTrigger = Object.keys(given).some((name) => name.startsWith('on'));
      const style = { display: isTrigger ? 'inline-block' : 'block', ...(given.style as object) };
      const place =
        isTrigger || forwarded
          ? createElement('span', { ...given, style, ref })
          : createElement('react-slot', { ref, style: { display: 'contents' } });
      // The islands come second, so that the content is in place when their effects run.
      return createElement(Fragment, null, place, list.toElement());
    });
    HostContent.displayName = 'HostContent';
    this.list = list;
    this.element = createElement(HostContent);
    content.style.display = 'contents';
    nests.set(content, () => this);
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
