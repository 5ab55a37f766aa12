import type { IAttributes, IComponentOptions, IScope, ITranscludeFunction } from 'angular';
import type { ComponentType } from 'react';
import { checkComponent, propTypeNames, type Props } from '../../core/component.js';
import { describe, fault } from '../../core/errors.js';
import { App, type Injector } from '../App.js';
import { PropBinding, type Binding } from '../bindings/Binding.js';
import { ScopeIsland } from '../ScopeIsland.js';
import { bindTransclusion } from '../bindings/transclusion.js';

/** What `react2angular` does beyond the package of that name. Both are off by default. */
export interface React2AngularOptions {
  /** Runs function props inside `$apply`. */
  wrapApply?: boolean;
  /** Passes the element's content as `children`, or with a slot map, as a prop for each slot. */
  transclude?: boolean | Record<string, string>;
}

/**
 * Makes an AngularJS component of a React component, as the react2angular package does.
 *
 * @param bindingNames The props, each bound with `<`. The default is the `propTypes` keys.
 * @param injectNames Services, passed as props of the same names.
 * @example
 * app.component('hello', react2angular(Hello, ['name'], ['$http']));
 */
export function react2angular<P>(
  Component: ComponentType<P>,
  bindingNames?: readonly (keyof NoInfer<P>)[] | null,
  injectNames?: readonly string[] | null,
  { wrapApply = false, transclude }: React2AngularOptions = {},
): IComponentOptions {
  const component = checkComponent(Component, 'the first argument of react2angular');
  const names = (bindingNames ?? propTypeNames(component)) as readonly string[];
  const serviceNames = injectNames ?? [];
  for (const list of [names, serviceNames]) {
    if (!Array.isArray(list)) throw fault(`react2angular got ${describe(list)} for a list of names. Write ['name'].`);
  }

  function controller(
    this: Props,
    element: JQLite,
    isolate: IScope,
    attrs: IAttributes,
    transcludeFn: ITranscludeFunction | undefined,
    injector: Injector,
    ...services: unknown[]
  ): void {
    const island = new ScopeIsland(App.of(injector), isolate.$parent, element, attrs);
    const injected = Object.fromEntries(serviceNames.map((name, index) => [name, services[index]]));
    island.component = component;
    const bindings: Binding[] = [
      ...names.map(
        (name) =>
          new PropBinding({ name, scope: isolate, expression: () => this[name], depth: 'reference' }, wrapApply),
      ),
      { write: (props) => Object.assign(props, injected) },
      ...bindTransclusion(island, transcludeFn, transclude),
    ];
    island.start(bindings, undefined, isolate);
  }

  return {
    bindings: Object.fromEntries(names.map((name) => [name, '<'])),
    controller: ['$element', '$scope', '$attrs', '$transclude', '$injector', ...serviceNames, controller],
    ...(transclude && { transclude }),
  };
}
