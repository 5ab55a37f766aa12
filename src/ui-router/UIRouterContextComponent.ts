import { UIRouterContext, UIViewContext, type UIRouterReact, type UIViewAddress } from '@uirouter/react';
import angular from 'angular';
import { Children, createElement, Fragment, useContext, useState, type ReactElement, type ReactNode } from 'react';
import { App, type Injector } from '../angularjs/App.js';
import { useOptionalSurroundings, type Surroundings } from '../angularjs/react/surroundings.js';
import { HostContext } from '../core/tree/HostContext.js';
import { routerAt } from './leaving/pageRouters.js';
import { runningApps } from './runningApps.js';
import { addressOf } from './viewData.js';

export interface IUIRouterContextComponentProps {
  /** How many elements to go up before looking for the view around. The default is none. */
  parentContextLevel?: string | number;
  /** Whether a router and a view that React's context already gives win over the DOM's. The default is `true`. */
  inherited?: boolean;
  children?: ReactNode;
}

interface Place {
  router?: UIRouterReact;
  view?: UIViewAddress;
  surroundings?: Surroundings;
}

/** A modal's element may be outside the app's, or not yet in the page. It then belongs to the app that started last. */
function placeOf(probe: Element, levels: number, known?: Injector): Place {
  const container = probe.parentElement ?? undefined;
  const element = angular.element(probe);
  const around: Injector | undefined = element.injector();
  const injector = around?.has('$uiRouter') ? around : (known ?? [...runningApps.values()].pop());
  if (!injector) return {};
  let start: Element | undefined = probe;
  for (let level = 0; level < levels; level++) start = start?.parentElement ?? undefined;
  const app = App.of(injector);
  const scope = (injector === around && element.scope()) || app.root;
  return {
    router: routerAt(injector, probe) as UIRouterReact,
    view: addressOf(start),
    surroundings: { app, scope, container },
  };
}

/**
 * Gives @uirouter/react's links, views and hooks their router and view in a React root of your own. It finds them from
 * its place in the DOM. An island has them already. Several children are put in a `<div>`.
 *
 * @example
 * createRoot(element).render(<UIRouterContextComponent><Menu /></UIRouterContextComponent>);
 */
export function UIRouterContextComponent(props: IUIRouterContextComponentProps): ReactElement {
  const { parentContextLevel = 0, inherited = true, children } = props;
  const host = useContext(HostContext);
  const surroundings = useOptionalSurroundings();
  const router = useContext(UIRouterContext);
  const view = useContext(UIViewContext);
  const [place, setPlace] = useState<Place>();
  const content =
    Children.count(children) > 1 || Array.isArray(children) ? createElement('div', null, children) : children;

  // An island has both, and its content need not wait for a look at the DOM.
  if (!place && inherited && router && surroundings?.container) return createElement(Fragment, null, content);
  if (!place) {
    const ref = (probe: Element | null): void => {
      if (probe) setPlace(placeOf(probe, Number(parentContextLevel), runningApps.get(router?.stateRegistry)));
    };
    return createElement('div', { ref });
  }
  const keepsHost = !place.surroundings || surroundings?.app === place.surroundings.app || surroundings?.bare;
  return createElement(
    HostContext.Provider,
    { value: keepsHost ? host : place.surroundings },
    createElement(
      UIRouterContext.Provider,
      { value: (inherited && router) || place.router! },
      createElement(UIViewContext.Provider, { value: (inherited && view) || place.view! }, content),
    ),
  );
}
