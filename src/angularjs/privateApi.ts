import angular, { type IAngularEvent, type IAttributes, type IRootScopeService, type IScope } from 'angular';
import type { Fields } from './watch/readers.js';

/** The private parts of `$rootScope` that we use. AngularJS is frozen, so they will not change. */
export interface RootScope extends IRootScopeService {
  $$asyncQueue: unknown[];
  $$postDigest(task: () => void): void;
}

/** Whether the attribute's text holds `{{ }}`. */
export const isInterpolated = (attrs: IAttributes, key: string): boolean => !!attrs.$$observers?.[key]?.$$inter;

/** Runs `task` once a `$broadcast` has reached every scope, which it marks by clearing `currentScope`. */
export function afterBroadcast(event: IAngularEvent, task: () => void): void {
  let { currentScope } = event;
  // Another copy of this package may be waiting for the same event.
  const earlier = Object.getOwnPropertyDescriptor(event, 'currentScope')?.set;
  Object.defineProperty(event, 'currentScope', {
    get: () => currentScope,
    set(scope) {
      currentScope = scope;
      earlier?.(scope);
      if (!scope) task();
    },
  });
}

/** An element's live data. Unlike jQuery's `.data()`, this reads no `data-` attributes into it. */
export const storedData = (node: Node): Record<string, unknown> =>
  (angular.element as unknown as { data(node: Node): Record<string, unknown> }).data(node);

/** Whether a handler was added to the element through jqLite or jQuery. */
export function hasHandler(node: Node, type: string): boolean {
  // Given a key, jQuery makes no store for the element. jqLite takes none, and returns the whole store.
  const found = (angular.element as unknown as { _data(node: Node, key: string): Fields | undefined })._data(
    node,
    'events',
  );
  const events = (found?.events ?? found) as Record<string, unknown[]> | undefined;
  return !!events?.[type]?.length;
}

/** Whether the scope, or one around it, has been destroyed. */
export function isDestroyed(scope: IScope): boolean {
  for (let next: IScope | null = scope; next; next = next.$parent) {
    if ((next as { $$destroyed?: boolean }).$$destroyed) return true;
  }
  return false;
}

/**
 * Runs `task` outside a digest, and returns whether it has queued work for one, such as a `$q` handler. The caller
 * must then digest: `$evalAsync` starts its own timer only for an empty queue, and a spec would find that pending.
 */
export function withoutDigestTimer(root: RootScope, task: () => void): boolean {
  const queue = root.$$asyncQueue;
  const filler = { scope: root, fn: angular.noop };
  queue.push(filler);
  const { length } = queue;
  try {
    task();
    return queue.includes(filler) && queue.length > length;
  } finally {
    if (queue.includes(filler)) queue.splice(queue.indexOf(filler), 1);
  }
}

/** What jqLite does to an element before it removes it: fires `$destroy`, and drops its data and handlers. */
export const cleanData = (node: Node): void =>
  (angular.element as unknown as { cleanData(nodes: Node[]): void }).cleanData([node]);
