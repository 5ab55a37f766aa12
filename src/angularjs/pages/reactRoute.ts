import type { IScope } from 'angular';
import type { ComponentType } from 'react';
import { checkComponent, type Props } from '../../core/props/component.js';
import { fault } from '../../core/errors.js';

/** Any option of an ngRoute route but its template and controller. */
export interface ReactRouteOptions {
  resolve?: Record<string, unknown>;
  [option: string]: unknown;
}

/** The route that ngRoute is showing. */
interface CurrentRoute {
  resolve?: Props;
  locals: Props;
  params: Props;
}

const TEMPLATE =
  '<react-component component="$page.component" props="$page.props" watch-depth="reference"></react-component>';

function resolveNames({ resolve }: { resolve?: Props }): string[] {
  const names = Object.keys(resolve ?? {});
  if (names.includes('params')) throw fault('reactRoute has a resolve named like the prop "params". Rename it.');
  return names;
}

/**
 * An ngRoute route whose page is a React component. That gets each resolve as a prop, and `params`.
 * The app must list the `react` module.
 *
 * @example
 * $routeProvider.when('/item/:id', reactRoute(Item, { resolve: { item: loadItem } }));
 */
export function reactRoute<P>(
  Component: ComponentType<P>,
  options: ReactRouteOptions = {},
): { template: string; resolve?: Record<string, unknown> } {
  const component = checkComponent(Component, 'the first argument of reactRoute');
  resolveNames(options);

  function controller(
    this: Props,
    scope: IScope,
    { current }: { current: CurrentRoute },
    injector: { has(name: string): boolean },
  ): void {
    if (!injector.has('reactConfig')) throw fault("reactRoute needs the module `react`. Add it to the app's modules.");
    // The app may have added resolves since the route was made.
    const resolves = Object.fromEntries(resolveNames(current).map((name) => [name, current.locals[name]]));
    const readProps = (): void => {
      this.props = { ...resolves, params: current.params };
    };
    this.component = component;
    readProps();
    // With `reloadOnSearch: false`, the page stays and only its parameters change.
    scope.$on('$routeUpdate', readProps);
  }

  const page = { template: TEMPLATE, controller: ['$scope', '$route', '$injector', controller], controllerAs: '$page' };
  return { ...options, ...page };
}
