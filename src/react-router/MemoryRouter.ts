import * as reactRouter from 'react-router';
import { fault } from '../core/errors.js';
import type { Entry } from './LocationHistory.js';

type Create = typeof reactRouter extends { createMemoryRouter: infer Found } ? Found : never;

export type DataRouter = ReturnType<Create>;
export type DataRoutes = Parameters<Create>[0];
export type DataRouterOptions = Omit<NonNullable<Parameters<Create>[1]>, 'initialEntries' | 'initialIndex'>;

/**
 * React Router's memory router, which can be sent to any location as if by the back button. It is the only data router
 * that `react-router` 6 has: the one with a `window` option is in another package there.
 */
export class MemoryRouter {
  readonly router: DataRouter;
  private readonly entries: Entry['location'][];

  constructor(routes: DataRoutes, options: DataRouterOptions, location: Entry['location']) {
    // An import by name would keep the whole entry from linking before 6.4.
    const create: Create | undefined = Reflect.get(reactRouter, 'createMemoryRouter');
    if (!create) throw fault('createLocationRouter needs React Router 6.4 or later. Upgrade, or use <LocationRouter>.');
    this.entries = [location];
    // The router keeps what `map` returns as its history, so this shares the list with it.
    const initialEntries = Object.assign([location], { map: () => this.entries as never });
    this.router = create(routes, { ...options, initialEntries, initialIndex: 0 });
    if (this.router.state.location !== location) {
      this.router.dispose();
      throw fault('createLocationRouter cannot steer this version of React Router. Use 6.4 to 7, or <LocationRouter>.');
    }
  }

  popTo(location: Entry['location']): void {
    this.entries.splice(0, Infinity, location);
    void this.router.navigate(0);
  }
}
