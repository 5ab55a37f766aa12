import { UIRouterContext, UIViewContext, type UIRouterReact } from '@uirouter/react';
import { createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Surroundings } from '../angularjs/react/surroundings.js';
import { HostContext, hostElement } from '../core/tree/HostContext.js';
import type { Island } from '../core/tree/Island.js';
import { routerAt } from './leaving/pageRouters.js';
import { addressOf } from './viewData.js';

/** Gives @uirouter/react the app's router, and the view that an island is in, from which relative links start. */
export function RouterContexts({ children }: { children: ReactNode }): ReactElement {
  // The tree's own, since the island may be a custom element inside another, which has no app.
  const host = useContext(HostContext) as Partial<Island>;
  const { app } = (host.tree?.host ?? host) as Surroundings;
  const address = useMemo(() => addressOf(hostElement(host)), [host]);
  const router = useMemo(() => routerAt(app.injector, hostElement(host)) as UIRouterReact, [app, host]);
  return createElement(
    UIRouterContext.Provider,
    { value: router },
    createElement(UIViewContext.Provider, { value: address! }, children),
  );
}
