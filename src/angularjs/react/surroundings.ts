import angular, { type INgModelController, type IScope } from 'angular';
import { useContext } from 'react';
import { fault } from '../../core/errors.js';
import { HostContext, hostElement, type Host } from '../../core/tree/HostContext.js';
import { App, type Injector } from '../App.js';

/** The AngularJS around a React component: an island, the app's wrapper or an `AngularJSProvider`. */
export interface Surroundings extends Host {
  app: App;
  scope: IScope;
  /** Set where `scope` is the root scope only because AngularJS keeps no record of the element's. */
  scopeIsUnknown?: boolean;
  model?: INgModelController;
  /** Stand-ins for services. */
  services?: object;
  /** Set where there is no real app, so that no real service answers for a missing stand-in. */
  bare?: boolean;
}

const found = new WeakMap<Host, Surroundings>();

export function useOptionalSurroundings(): Surroundings | undefined {
  const host = useContext(HostContext);
  if (!host || (host as Surroundings).app) return host as Surroundings | undefined;
  // The island is another host's, but may still be in an AngularJS app, or under @angular/upgrade.
  if (!found.has(host)) {
    const { container, angularInjector } = host;
    const element = angular.element(hostElement(host) ?? []);
    const injector = (element[0] && element.injector()) ?? angularInjector?.get('$injector', null);
    const app = injector && App.of(injector as Injector);
    const scope = element[0] && element.scope();
    const scopeIsUnknown = !scope && !!(element[0] && element.injector());
    if (app) found.set(host, { container, app, scope: scope ?? app.root, scopeIsUnknown });
  }
  return found.get(host);
}

export function useSurroundings(user: string): Surroundings {
  const surroundings = useOptionalSurroundings();
  if (surroundings) return surroundings;
  throw fault(`${user} is outside any AngularJS app. Use it in an island, or under <AngularJSProvider>.`);
}

export const unknownScope = (user: string): Error =>
  fault(
    `${user} cannot find the scope of a custom element while debug info is off. ` +
      'Pass the scope as a prop, and put <AngularJSProvider scope={scope}> around the component.',
  );

export function useKnownScope(user: string): IScope {
  const { scope, scopeIsUnknown } = useSurroundings(user);
  if (scopeIsUnknown) throw unknownScope(user);
  return scope;
}
