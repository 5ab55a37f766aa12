import angular, { type auto, type IScope } from 'angular';
import { createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { HostContext } from '../../core/tree/HostContext.js';
import { App } from '../App.js';
import { useOptionalSurroundings, type Surroundings } from './surroundings.js';
import type { Services } from './useService.js';

export interface AngularJSProviderProps {
  /** Stand-ins, which win over the injector's services. Each needs only what the component uses. */
  services?: { [Name in keyof Services]?: Partial<Services[Name]> } & Record<string, unknown>;
  /** A running app, for React code that is not in an island. It also gives the contexts of the app's UI-Router. */
  injector?: auto.IInjectorService;
  /** A scope, or plain values that stand in for one. The default is the root scope. */
  scope?: IScope | Record<string, unknown>;
  children?: ReactNode;
}

/**
 * Gives the hooks their AngularJS outside an island: stand-ins in a unit test, or the app in a React shell.
 *
 * @example
 * <AngularJSProvider services={{ cart: { count: 2 } }}><CartBadge /></AngularJSProvider>
 */
export function AngularJSProvider({ services, injector, scope, children }: AngularJSProviderProps): ReactElement {
  const outer = useOptionalSurroundings();
  const base = useMemo((): Surroundings => {
    if (outer && !injector) return outer;
    // With no app, AngularJS's own module still supplies scopes and expressions.
    const app = App.of(injector ?? angular.injector(['ng']));
    return { app, scope: app.root, bare: !injector };
  }, [outer, injector]);
  const ownScope = useMemo(
    (): IScope => (scope?.$watch ? (scope as IScope) : scope ? Object.assign(base.scope.$new(), scope) : base.scope),
    [base, scope],
  );
  const value = useMemo((): Surroundings => {
    const { app, container, model, bare } = base;
    const scopeIsUnknown = base.scopeIsUnknown && !scope;
    return {
      app,
      container,
      model,
      bare,
      scope: ownScope,
      scopeIsUnknown,
      services: { ...base.services, ...services },
    };
  }, [base, ownScope, services]);
  // An island or a provider of the same app has already given the router's contexts, with the view that it is in.
  const isInApp = (useContext(HostContext) as Partial<Surroundings> | undefined)?.app === base.app;
  const around = useMemo(() => (injector && !isInApp ? base.app.tree.around : undefined), [injector, isInApp]);
  return createElement(HostContext.Provider, { value }, around ? createElement(around, { children }) : children);
}
