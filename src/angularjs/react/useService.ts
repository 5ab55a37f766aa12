import type * as ng from 'angular';
import { fault } from '../../core/errors.js';
import type { ReactDialog } from '../pages/reactDialog.js';
import { useSurroundings } from './surroundings.js';

/**
 * The types of services, by name. Add your own:
 *
 * @example
 * declare module 'ngreact-islands' {
 *   interface Services { cart: Cart }
 * }
 */
export interface Services {
  $filter: ng.IFilterService;
  $http: ng.IHttpService;
  $injector: ng.auto.IInjectorService;
  $interval: ng.IIntervalService;
  $location: ng.ILocationService;
  $log: ng.ILogService;
  $q: ng.IQService;
  $rootScope: ng.IRootScopeService;
  $timeout: ng.ITimeoutService;
  reactDialog: ReactDialog;
}

/**
 * An AngularJS service.
 *
 * @example
 * const $http = useService('$http');
 */
export function useService<Name extends keyof Services>(name: Name): Services[Name];
export function useService<Service = unknown>(name: string): Service;
export function useService(name: string): unknown {
  const { app, services = {}, bare } = useSurroundings(`useService("${name}")`);
  if (Object.keys(services).includes(name)) return (services as Record<string, unknown>)[name];
  if (!bare && app.injector.has(name)) return app.injector.get(name);
  throw fault(
    `no service named "${name}". ` +
      (bare ? 'Add it to the services of <AngularJSProvider>.' : 'Check the name, and that the app lists its module.'),
  );
}
