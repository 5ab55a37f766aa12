import type { IDirective } from 'angular';
import type { ComponentType } from 'react';
import { checkComponent, propTypeNames, type Props } from '../core/component.js';
import { describe, fault } from '../core/errors.js';
import { App, type Injector } from './App.js';
import { attributeNames, isOwnAttribute, readAttribute } from './attributes.js';
import { bindAttribute } from './bindAttribute.js';
import type { Binding } from './Binding.js';
import { findComponent } from './findComponent.js';
import { lazyPropsAdapter } from './lazyProps.js';
import { ScopeIsland } from './ScopeIsland.js';
import type { WatchDepth } from './watch/depth.js';

/** Options for one prop of a `reactDirective`. */
export interface PropOptions {
  /** Overrides the element's `watch-depth` for this prop. */
  watchDepth?: WatchDepth;
  /** `false` passes a function as it is, without `$apply` around it. */
  wrapApply?: boolean;
}

/** A prop's name, alone or with options. */
export type PropEntry<P = Props> = (keyof P & string) | readonly [name: keyof P & string, options?: PropOptions];

/**
 * The `reactDirective` service: makes a directive whose attributes are a component's props.
 *
 * @example
 * app.directive('hello', ['reactDirective', (reactDirective: ReactDirective) => reactDirective(Hello, ['name'])]);
 */
export type ReactDirective = <P = Props>(
  componentOrName: ComponentType<P> | string,
  props?: readonly PropEntry<NoInfer<P>>[] | null,
  directiveConfig?: IDirective | null,
  injectedProps?: Partial<NoInfer<P>> | null,
) => IDirective;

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
      link(scope, element, attrs) {
        const island = new ScopeIsland(app, scope, element, attrs);
        const component = (island.component =
          typeof componentOrName === 'string'
            ? findComponent((island.name = componentOrName), injector)
            : checkComponent(componentOrName, 'the first argument of reactDirective'));
        let entries = (listed || propTypeNames(component)) as PropEntry[];
        if (!entries.length) {
          entries = attributeNames(attrs);
          if (!listed) island.component = withLazyProps(component);
        }
        const depth = readAttribute(attrs, 'watchDepth');
        const bindings: Binding[] = [];
        for (const entry of entries) {
          const [name, options] = typeof entry === 'string' ? [entry] : entry;
          if (isOwnAttribute(name)) continue;
          bindings.push(bindAttribute(island, name, app.depth(options?.watchDepth || depth), options?.wrapApply));
        }
        island.start(bindings.concat(injected));
      },
      ...directiveConfig,
    };
  };
}
