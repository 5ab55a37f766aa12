import type { IAttributes, IComponentOptions, IScope, ITranscludeFunction } from 'angular';
import type { ComponentType } from 'react';
import { checkComponent, propTypeNames, type Props } from '../../core/props/component.js';
import { describe, fault, message } from '../../core/errors.js';
import type { NoInfer } from '../../core/props/NoInfer.js';
import { App, type Injector } from '../App.js';
import { attributeNames, findAttribute, fold, isOwnAttribute } from '../bindings/attributes.js';
import { PropBinding, type Binding } from '../bindings/Binding.js';
import { isHtmlAttribute, isPlainText } from '../bindings/plainText.js';
import { checkComponentSupport } from '../checkComponentSupport.js';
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
export function react2angular<P = Props>(
  Component: ComponentType<P>,
  bindingNames?: readonly (keyof NoInfer<P>)[] | null,
  injectNames?: readonly string[] | null,
  { wrapApply = false, transclude }: React2AngularOptions = {},
): IComponentOptions {
  checkComponentSupport('react2angular', 'reactDirective');
  const component = checkComponent(Component, 'the first argument of react2angular');
  const names = (bindingNames ?? propTypeNames(component)) as readonly string[];
  const serviceNames = injectNames ?? [];
  for (const list of [names, serviceNames]) {
    if (!Array.isArray(list)) throw fault(`react2angular got ${describe(list)} for a list of names. Write ['name'].`);
  }

  let needsWarning = !bindingNames && names.length === 0;

  /** React 19 has dropped `propTypes`, and a component that follows it would lose its props without a word. */
  function warnOfLostAttributes(island: ScopeIsland, bound: string[]): void {
    const isPassed = (name: string): boolean => isOwnAttribute(name) || bound.some((key) => fold(key) === fold(name));
    const isText = (name: string): boolean => isHtmlAttribute(island, name) && isPlainText(island, island.attrs[name]);
    const lost = attributeNames(island.attrs).filter((name) => !isPassed(name) && !isText(name));
    if (lost.length === 0) return;
    needsWarning = false;
    const remedy = `It has no propTypes, so list them: react2angular(Component, ${JSON.stringify(lost)}).`;
    island.app.injector
      .get('$log')
      .warn(message(`the attributes of ${island.label()} are not passed as props. ${remedy}`));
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
    const injected = Object.fromEntries(serviceNames.map((name, index) => [name, services[index]]));
    this.$onInit = () => {
      const island = new ScopeIsland(App.of(injector), isolate.$parent, element, attrs);
      island.component = component;
      // By now the controller has a field for each binding, also for one that the app has added to the definition.
      const bound = Object.keys(this).filter((key) => key !== '$onInit');
      if (needsWarning) warnOfLostAttributes(island, bound);
      const depth = findAttribute(attrs, 'watchDepth') ? island.depth : 'reference';
      const bindings: Binding[] = [
        ...bound.map(
          (name) => new PropBinding({ name, scope: isolate, expression: () => this[name], depth }, wrapApply),
        ),
        { write: (props) => Object.assign(props, injected) },
        ...bindTransclusion(island, transcludeFn, transclude),
      ];
      island.start(bindings, undefined, isolate);
    };
  }

  return {
    bindings: Object.fromEntries(names.map((name) => [name, '<'])),
    controller: ['$element', '$scope', '$attrs', '$transclude', '$injector', ...serviceNames, controller],
    ...(transclude && { transclude }),
  };
}
