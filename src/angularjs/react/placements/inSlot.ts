import angular from 'angular';
import type { IslandTree } from '../../../core/tree/IslandTree.js';
import { Slot } from '../../../core/tree/Slot.js';
import { inheritData } from '../../inheritData.js';
import { parse, type Placement } from './Placement.js';

/** Inside the two `display: contents` elements of a slot. */
export function inSlot(tree: IslandTree, html: string): Placement {
  const { element, content } = new Slot(tree);
  return {
    element,
    insert(link, host) {
      if (host) inheritData(content, host);
      content.append(...parse(html));
      link(angular.element(content).contents());
    },
    clear: () => angular.element(content).empty().removeData(),
  };
}
