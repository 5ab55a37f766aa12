import angular, { type IAttributes, type IRootScopeService, type IScope } from 'angular';
import type { Fields } from './watch/readers.js';

/** The private parts of `$rootScope` that we use. AngularJS is frozen, so they will not change. */
export interface RootScope extends IRootScopeService {
  $$asyncQueue: unknown[];
  $$applyAsyncQueue: unknown[];
  $$postDigest(task: () => void): void;
}

/** Whether the attribute's text holds `{{ }}`. */
export const isInterpolated = (attrs: IAttributes, key: string): boolean => !!attrs.$$observers?.[key]?.$$inter;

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

/** Calls `listener` in each pass over the scope. Unlike a plain new watcher, it costs no pass of its own. */
export function atEachPass(scope: IScope, listener: () => unknown): void {
  if (isDestroyed(scope)) return;
  scope.$watch(() => void listener());
  (scope as unknown as { $$watchers: { last: unknown }[] }).$$watchers[0].last = undefined;
}

/**
 * Runs `task` with the work set aside that waits for `$evalAsync`'s timer. A digest would run that before its time,
 * and would for its sake cover the root scope.
 */
export function withoutWaitingWork(root: RootScope, task: () => void): void {
  const queue = root.$$asyncQueue;
  const waiting = queue.splice(0);
  try {
    task();
  } finally {
    queue.unshift(...waiting);
  }
}

/** Runs `task`, and digests the scope alone. What `task` gives to `$evalAsync`, as linking does, runs in that digest. */
export function digestAlone(root: RootScope, scope: IScope, task: () => void): void {
  const queue = root.$$asyncQueue;
  withoutWaitingWork(root, () => {
    task();
    if (queue.length > 0 && !isDestroyed(scope)) {
      const own = queue.splice(0);
      const unwatch = scope.$watch(() => {
        unwatch();
        queue.push(...own);
      });
    }
    scope.$digest();
  });
}

/** What jqLite does to an element before it removes it: fires `$destroy`, and drops its data and handlers. */
export const cleanData = (node: Node): void =>
  (angular.element as unknown as { cleanData(nodes: Node[]): void }).cleanData([node]);
