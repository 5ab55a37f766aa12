import angular from 'angular';
import { createElement, Fragment } from 'react';
import { Group } from '../../../core/tree/Group.js';
import type { IslandTree } from '../../../core/tree/IslandTree.js';
import { nests, type Nest } from '../../../core/tree/Nest.js';
import { disinheritData, inheritData } from '../../inheritData.js';
import { cleanData } from '../../privateApi.js';
import { asList, parse, type Placement } from './Placement.js';

let lastKey = 0;

/** One element that React renders itself, and so a direct child of its React parent. AngularJS fills it. */
export function asOwnTag(
  tree: IslandTree,
  tag: string,
  attributes: Record<string, string>,
  content: string,
): Placement {
  const nest: Nest = { tree, list: new Group(tree) };
  let node: Element;
  const ref = (given: Element | null): void => {
    node = given ?? node;
  };
  return {
    // The key gives a new placement a new element.
    element: createElement(Fragment, { key: ++lastKey }, createElement(tag, { ref }), nest.list.toElement()),
    insert(link, host) {
      const parent = node.parentNode!;
      for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
      node.append(...parse(content));
      nests.set(node, () => nest);
      if (!host || host.contains(node)) return link(asList([node]));
      // In a portal. The parent, which may be the body, inherits only while a `require: '^^form'` may ask it.
      inheritData(node, host);
      inheritData(parent, host);
      try {
        link(asList([node]));
      } finally {
        disinheritData(parent);
      }
    },
    clear() {
      angular.element(node).empty();
      cleanData(node);
      // StrictMode links the same element again, which must not compile the text that `@` bindings have left on it.
      for (const name of node.getAttributeNames()) node.removeAttribute(name);
    },
  };
}
