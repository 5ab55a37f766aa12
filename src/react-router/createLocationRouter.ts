import type { auto } from 'angular';
import { describe, fault } from '../core/errors.js';
import { historyOf } from './historyOf.js';
import { MemoryRouter, type DataRouter, type DataRouterOptions, type DataRoutes } from './MemoryRouter.js';
import { RouterSync } from './RouterSync.js';
import { withAddresses } from './withAddresses.js';

/**
 * A data router for `<RouterProvider>` that reads and writes the URL through `$location`. It takes the place of
 * `createBrowserRouter` or `createHashRouter`, on React Router 6.4 and later, and ends with the app.
 *
 * @param options React Router's own. `basename` is the start of `$location.path()` below which the routes lie.
 * @example
 * const router = createLocationRouter(injector, [{ path: '/parts/:sku', loader: loadPart, element: <Part /> }]);
 * root.render(<RouterProvider router={router} />);
 */
export function createLocationRouter(
  injector: auto.IInjectorService,
  routes: DataRoutes,
  options: DataRouterOptions = {},
): DataRouter {
  const history = historyOf(injector, 'createLocationRouter');
  if (!Array.isArray(routes)) {
    throw fault(`createLocationRouter got ${describe(routes)} as its routes. Pass an array of route objects.`);
  }
  const { addresses, createHref, encodeLocation, entry } = history;
  const memory = new MemoryRouter(withAddresses(routes, addresses, options.basename), options, entry.location);
  const sync = new RouterSync(memory, history);
  const { subscribe, navigate, getBlocker, deleteBlocker, dispose } = sync;
  injector.get('$rootScope').$on('$destroy', dispose);
  const ours = { subscribe, navigate, getBlocker, deleteBlocker, dispose, createHref, encodeLocation };
  return Object.create(memory.router, {
    ...Object.getOwnPropertyDescriptors(ours),
    state: { get: () => sync.state, enumerable: true },
  });
}
