import type { IDirective } from 'angular';
import { checkComponent, type AnyComponent } from '../../core/props/component.js';
import { fault } from '../../core/errors.js';
import { App, type Injector } from '../App.js';
import { findAttribute } from '../bindings/attributes.js';
import { attributeSource } from '../bindings/bindAttribute.js';
import { SettingBinding, SpreadBinding, type Binding, type BindingSource } from '../bindings/Binding.js';
import { findComponent } from './findComponent.js';
import { isInterpolated } from '../privateApi.js';
import { ScopeIsland } from '../ScopeIsland.js';
import { bindNodes } from '../bindings/transclusion.js';

/** The `<react-component>` directive. */
export function reactComponent(injector: Injector): IDirective {
  const app = App.of(injector);
  return {
    restrict: 'EA',
    link(scope, element, attrs) {
      // An attribute with a value is some other directive's input.
      if (attrs.reactComponent) return;
      const island = new ScopeIsland(app, scope, element, attrs);
      const bindings = [...bindComponent(island), new SpreadBinding(attributeSource(island, 'props'))];
      // The content is linked already, on this scope, and only has to be moved.
      if (findAttribute(attrs, 'transclude'))
        bindings.push(...bindNodes(island, 'children', [...element[0].childNodes]));
      island.start(bindings);
    },
  };
}

/** Sets the island's component, and returns a binding if that can change. */
function bindComponent(island: ScopeIsland): Binding[] {
  const { app, scope, attrs } = island;
  const byName = (name: unknown): AnyComponent => {
    island.name = name as string;
    return findComponent(island.name, app.injector);
  };
  if (findAttribute(attrs, 'component')) {
    const source = attributeSource(island, 'component', { watchDepth: 'reference' });
    return [follow(island, source, (value) => checkComponent(value, `component="${attrs.component}"`))];
  }
  if (isInterpolated(attrs, 'name')) {
    return [follow(island, { name: 'name', scope, expression: () => attrs.name, depth: 'reference' }, byName)];
  }
  if (!attrs.name) throw fault('<react-component> has no component. Give it name="Hello" or component="Hello".');
  island.component = byName(attrs.name);
  return [];
}

/** Has an expression choose the component. While its value is empty, or no component, the island shows nothing. */
function follow(island: ScopeIsland, source: BindingSource, resolve: (value: unknown) => AnyComponent): Binding {
  let last: unknown;
  return new SettingBinding(source, (value) => {
    if (value === last) return;
    last = value;
    island.component = undefined;
    try {
      if (value) island.component = resolve(value);
    } catch (error) {
      island.tree.report(error);
    }
  });
}
