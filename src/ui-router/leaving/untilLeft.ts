import type { UIRouter } from '@uirouter/angularjs';
import type { IScope } from 'angular';

const HOOKS = ['onCreate', 'onBefore', 'onStart', 'onExit', 'onRetain', 'onEnter', 'onFinish', 'onSuccess', 'onError'];

/** The methods of `$state` whose answer depends on the current state. */
const QUESTIONS = ['is', 'includes', 'href'];

/** After the views have been replaced, and after every hook of the app. */
const LAST = { priority: Number.MIN_SAFE_INTEGER };

type Method = (...args: unknown[]) => unknown;

/** The target in all but a few members. Writes reach it. */
const overlay = <Target extends object>(target: Target, members: object): Target =>
  new Proxy(target, {
    get: (_, key, self) =>
      Object.keys(members).includes(key as string) ? Reflect.get(members, key) : Reflect.get(target, key, self),
  });

const methods = (names: string[], make: (name: string) => Method): object =>
  Object.fromEntries(names.map((name) => [name, make(name)]));

/** The router as one page sees it: the app's own until the page's scope is destroyed, and standing still from then on. */
export function untilLeft(router: UIRouter, page: IScope): UIRouter {
  const { globals, stateService, transitionService } = router;
  const snapshot = () => ({ current: globals.current, $current: globals.$current, params: { ...globals.params } });
  // UI-Router moves its globals on before it destroys a page, so what the page has seen must be noted earlier.
  let seen = snapshot();
  let left = false;
  const world = () => (left ? seen : globals);

  // `useCurrentStateAndParams` keeps this object in its state, and UI-Router changes its own in place.
  const params = Object.create(Object.getPrototypeOf(globals.params));
  function refreshParams(): object {
    for (const name of Object.keys(params)) delete params[name];
    return Object.assign(params, world().params);
  }

  const stopFollowing = transitionService.onSuccess(
    {},
    () => {
      seen = snapshot();
      refreshParams();
    },
    LAST,
  );
  page.$on('$destroy', () => {
    left = true;
    stopFollowing();
    refreshParams();
  });

  const pageGlobals = overlay(globals, {
    get current() {
      return world().current;
    },
    get $current() {
      return world().$current;
    },
    get params() {
      return refreshParams();
    },
  });
  const mutedOnceLeft =
    (hook: string): Method =>
    (criteria, callback, options) =>
      Reflect.get(transitionService, hook).call(
        transitionService,
        criteria,
        function (this: unknown, ...args: unknown[]) {
          return left ? undefined : (callback as Method).apply(this, args);
        },
        options,
      );
  // The service's own copies of these are bound to it.
  const askedOfThePast =
    (question: string): Method =>
    (...args) =>
      Object.getPrototypeOf(stateService)[question].apply(pastState, args);
  const pastState: object = overlay(stateService, {
    router: overlay(router, { globals: pageGlobals }),
    ...methods(QUESTIONS, askedOfThePast),
  });

  return overlay(router, {
    globals: pageGlobals,
    transitionService: overlay(transitionService, methods(HOOKS, mutedOnceLeft)),
    get stateService() {
      return left ? pastState : stateService;
    },
  });
}
