import angular, { type IScope } from 'angular';
import type { App } from '../angularjs/App.js';

/** What an AngularJS router is about to do, while it resolves a route. */
export interface PendingRoute {
  isPending(): boolean;
  /** Whether the route will take the place of the page that has this scope and element in it. */
  replaces(scope: IScope, element?: Element): boolean;
}

interface NgRoute {
  /** Set once the route has resolved. */
  locals?: object;
  /** Set once `ng-view` shows it. */
  scope?: IScope;
}

interface Transition {
  promise: PromiseLike<unknown>;
  exiting(): object[];
}

const isWithin = (scope: IScope | null, outer?: IScope): boolean =>
  !!scope && (scope === outer || isWithin(scope.$parent, outer));

const viewAround = (element?: Element): { $cfg?: { viewDecl: { $context: { self: object } } } } | undefined =>
  element && angular.element(element).inheritedData('$uiView');

function ofNgRoute({ injector, root }: App): PendingRoute {
  const $route = injector.get<{ current?: NgRoute }>('$route');
  let shown = $route.current;
  let failed: NgRoute | undefined;
  root.$on('$routeChangeSuccess', (_event, route?: NgRoute) => (shown = route));
  root.$on('$routeChangeError', (_event, route: NgRoute) => (failed = route));
  const isPending = (): boolean => !!$route.current && !$route.current.locals && $route.current !== failed;
  return { isPending, replaces: (scope) => isPending() && isWithin(scope, shown?.scope) };
}

function ofUIRouter({ injector }: App): PendingRoute {
  const pending = new Set<Transition>();
  // `$state.transition` is set too late: after the `onBefore` hooks, where apps wait for a login or a lazy module.
  const note = (transition: Transition): void => {
    const forget = (): void => void pending.delete(transition);
    pending.add(transition);
    transition.promise.then(forget, forget);
  };
  const transitions = injector.get<{ onBefore(criteria: object, hook: typeof note, options: object): void }>(
    '$transitions',
  );
  transitions.onBefore({}, note, { priority: Number.MAX_SAFE_INTEGER });
  return {
    isPending: () => pending.size > 0,
    replaces(_scope, element) {
      const state = pending.size > 0 && viewAround(element)?.$cfg?.viewDecl.$context.self;
      return !!state && [...pending].some((transition) => transition.exiting().includes(state));
    },
  };
}

/** UI-Router 0.x does not say which states a transition leaves, so every view waits for it. */
function ofOldUIRouter({ injector }: App): PendingRoute {
  const $state = injector.get<{ transition?: unknown }>('$state');
  const isPending = (): boolean => !!$state.transition;
  return { isPending, replaces: (_scope, element) => isPending() && !!viewAround(element) };
}

/** One for each router that the app runs. */
export function pendingRoutes(app: App): PendingRoute[] {
  const { injector } = app;
  const routers = injector.has('$route') ? [ofNgRoute(app)] : [];
  if (injector.has('$transitions')) routers.push(ofUIRouter(app));
  else if (injector.has('$state')) routers.push(ofOldUIRouter(app));
  return routers;
}
