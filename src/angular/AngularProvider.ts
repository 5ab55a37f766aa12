import type { Injector } from '@angular/core';
import { createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { describe, fault } from '../core/errors.js';
import { HostContext, type Host } from '../core/tree/HostContext.js';

export interface AngularProviderProps {
  /** An injector of a running app, or TestBed's. */
  injector: Injector;
  children?: ReactNode;
}

/**
 * Gives the hooks and `fromAngular` their Angular in a React root of your own.
 *
 * @example
 * root.render(<AngularProvider injector={appRef.injector}><Shell /></AngularProvider>);
 */
export function AngularProvider({ injector, children }: AngularProviderProps): ReactElement {
  if (typeof injector?.get !== 'function') {
    throw fault(`the injector of <AngularProvider> is ${describe(injector)}. Pass one, such as inject(Injector).`);
  }
  const outer = useContext(HostContext);
  // What else the island offers, such as its element and its scope, stays in reach.
  const value = useMemo(
    (): Host => Object.assign(Object.create(outer ?? null) as Host, { angularInjector: injector }),
    [outer, injector],
  );
  return createElement(HostContext.Provider, { value }, children);
}
