import type { IDirective } from 'angular';
import type { ComponentType } from 'react';
import { checkComponent, propTypeNames, type Props } from '../../core/props/component.js';
import { describe, fault } from '../../core/errors.js';
import type { ModelProps } from '../../core/props/formControl.js';
import type { NoInfer } from '../../core/props/NoInfer.js';
import { App, type Injector } from '../App.js';
import { attributeNames, isOwnAttribute } from '../bindings/attributes.js';
import { bindAttribute, bindUnlisted, bindValue, type PropOptions } from '../bindings/bindAttribute.js';
import type { Binding } from '../bindings/Binding.js';
import { routedResolves } from '../bindings/routedResolves.js';
import { findComponent } from './findComponent.js';
import { lazyPropsAdapter } from './lazyProps.js';
import { ScopeIsland } from '../ScopeIsland.js';
import { bindTransclusion } from '../bindings/transclusion.js';

export type { PropOptions };

/** Merged into the directive definition. With `transclude`, content becomes `children` and slots become props. */
export interface ReactDirectiveConfig<P = Props> extends IDirective {
  /** Other names for the props that `ng-model` feeds. */
  modelProps?: ModelProps<keyof P & string>;
}

/** A prop's name, alone or with options. */
export type PropEntry<P = Props> = (keyof P & string) | readonly [keyof P & string, PropOptions?];

/**
 * The `reactDirective` service: makes a directive whose attributes are a component's props.
 *
 * @example
 * app.directive('hello', ['reactDirective', (reactDirective: ReactDirective) => reactDirective(Hello, ['name'])]);
 */
export type ReactDirective = <P = Props>(
  componentOrName: ComponentType<P> | string,
  props?: readonly PropEntry<NoInfer<P>>[] | null,
  directiveConfig?: ReactDirectiveConfig<NoInfer<P>> | null,
  injectedProps?: Partial<NoInfer<P>> | null,
) => IDirective;

/** @internal Left out of the declarations, so that a user's compiler does not follow it into our classes. */
export function createReactDirective(injector: Injector): ReactDirective {
  const app = App.of(injector);
  return (componentOrName, listed, directiveConfig, injectedProps) => {
    if (listed && !Array.isArray(listed)) {
      throw fault(`reactDirective got ${describe(listed)} as its props. Pass a list, such as ['name'].`);
    }
    const injected: Binding = { write: (props) => Object.assign(props, injectedProps) };
    const withLazyProps = lazyPropsAdapter(Object.keys(injectedProps ?? {}));
    return {
      restrict: 'E',
      replace: true,
      link(scope, element, attrs, _controllers, transclude) {
        const island = new ScopeIsland(app, scope, element, attrs);
        if (typeof componentOrName === 'string') island.name = componentOrName;
        const component =
          typeof componentOrName === 'string'
            ? findComponent(componentOrName, injector)
            : checkComponent(componentOrName, 'the first argument of reactDirective');
        const declared = (listed || propTypeNames(component)) as PropEntry[];
        island.component = listed || declared.length > 0 ? component : withLazyProps(component);
        const bindings: Binding[] = [];
        const resolves = routedResolves(island) ?? {};
        const undeclared = (): string[] => [
          ...attributeNames(attrs),
          ...Object.keys(resolves).filter((name) => name[0] !== '$'),
        ];
        for (const entry of declared.length > 0 ? declared : undeclared()) {
          const [name, options] = typeof entry === 'string' ? [entry] : entry;
          if (Object.hasOwnProperty.call(resolves, name))
            bindings.push(bindValue(island, name, resolves[name], options));
          else if (isOwnAttribute(name)) continue;
          else if (declared.length > 0) bindings.push(bindAttribute(island, name, options));
          else bindings.push(...bindUnlisted(island, name));
        }
        bindings.push(...bindTransclusion(island, transclude, directiveConfig?.transclude), injected);
        island.start(bindings, directiveConfig?.modelProps);
      },
      ...directiveConfig,
    };
  };
}
