import angular, { type IAngularEvent, type IAttributes, type IRootScopeService } from 'angular';

/** The private parts of `$rootScope` that we use. AngularJS is frozen, so they will not change. */
export interface RootScope extends IRootScopeService {
  $$asyncQueue: unknown[];
  $$postDigest(task: () => void): void;
}

/** Whether the attribute's text holds `{{ }}`. */
export const isInterpolated = (attrs: IAttributes, key: string): boolean => !!attrs.$$observers?.[key]?.$$inter;

/**
 * Runs `task` once a `$broadcast` has reached every scope, which it marks by clearing `currentScope`.
 * A later task for the same event takes the place of an earlier one.
 */
export function afterBroadcast(event: IAngularEvent, task: () => void): void {
  let { currentScope } = event;
  Object.defineProperty(event, 'currentScope', {
    get: () => currentScope,
    set(scope) {
      currentScope = scope;
      if (!scope) task();
    },
  });
}

/** An element's live data. Unlike jQuery's `.data()`, this reads no `data-` attributes into it. */
export const storedData = (node: Node): Record<string, unknown> =>
  (angular.element as unknown as { data(node: Node): Record<string, unknown> }).data(node);
