import angular from 'angular';
import type { SyntheticEvent } from 'react';
import { owners } from '../../core/dom/container.js';
import { IslandTree } from '../../core/tree/IslandTree.js';
import { later } from '../../core/timing/later.js';
import { awaitOtherListeners } from '../../core/timing/reactEvents.js';
import { hasHandler } from '../privateApi.js';

/** The elements of islands that have had the focus, and whether AngularJS is now removing them. */
const focused = new WeakMap<EventTarget, 'in place' | 'being removed'>();

/** `ng-repeat` removes an element before it destroys the scope, so only the element can tell. */
function watchRemoval(container: Element): void {
  focused.set(container, 'in place');
  angular.element(container).on('$destroy', () => {
    focused.set(container, 'being removed');
    later(() => focused.delete(container));
  });
}

/** An `ng-click` on the island's own element runs just before React's handlers, and is not one of them. */
function letAngularJSGoFirst(event: Event): void {
  const container = event.currentTarget as Element;
  if (owners.has(container) && hasHandler(container, event.type)) {
    angular.element(container).one(event.type, awaitOtherListeners(event));
  }
}

/** The island tree of an AngularJS app, which knows what jqLite does to the islands' elements. */
export class ScopeTree extends IslandTree {
  onEvent(event: SyntheticEvent): void {
    letAngularJSGoFirst(event.nativeEvent);
    if (event.type !== 'focus' && event.type !== 'blur') return;
    const container = event.nativeEvent.composedPath?.().find((node) => owners.has(node as Element));
    // In a hybrid app, Angular's islands may be in the same root.
    if (!container || owners.get(container as Element)!.tree !== this) return;
    if (!focused.has(container)) watchRemoval(container as Element);
    // Chromium blurs an element as it is removed. An editor that was cancelled must not take that for a reason to save.
    if (focused.get(container) === 'being removed') event.stopPropagation();
  }
}
