import type { IDirective } from 'angular';
import { checkComponent, type AnyComponent } from '../../core/component.js';
import { fault } from '../../core/errors.js';
import { App, type Injector } from '../App.js';
import { findAttribute } from '../bindings/attributes.js';
import { bindAttribute } from '../bindings/bindAttribute.js';
import { PropBinding, SpreadBinding, type Binding } from '../bindings/Binding.js';
import { findComponent } from './findComponent.js';
import { isInterpolated } from '../privateApi.js';
import { ScopeIsland } from '../ScopeIsland.js';
import { passNodes } from '../bindings/transclusion.js';

/** The `<react-component>` directive. */
export function reactComponent(injector: Injector): IDirective {
  const app = App.of(injector);
  return {
    restrict: 'EA',
    link(scope, element, attrs) {
      // An attribute with a value is some other directive's input.
      if (attrs.reactComponent) return;
      const island = new ScopeIsland(app, scope, element, attrs);
      island.sources.push(...bindComponent(island), bindAttribute(island, 'props', {}, SpreadBinding));
      // The content is linked already, on this scope, and only has to be moved.
      if (findAttribute(attrs, 'transclude')) passNodes(island, 'children', [...element[0].childNodes]);
      island.start();
    },
  };
}

/** Sets the island's component, and returns a binding if that can change. */
function bindComponent(island: ScopeIsland): Binding[] {
  const { app, scope, attrs } = island;
  const byName = (name: unknown): AnyComponent => findComponent((island.name = name as string), app.injector);
  if (findAttribute(attrs, 'component')) {
    const binding = bindAttribute(island, 'component', { watchDepth: 'reference' });
    return follow(island, binding, (value) => checkComponent(value, `component="${attrs.component}"`));
  }
  if (isInterpolated(attrs, 'name')) {
    return follow(island, new PropBinding('name', scope, () => attrs.name, 'reference'), byName);
  }
  if (!attrs.name) throw fault('<react-component> has no component. Give it name="Hello" or component="Hello".');
  island.component = byName(attrs.name);
  return [];
}

/** Has the binding choose the component. While its value is empty, or no component, the island shows nothing. */
function follow(island: ScopeIsland, binding: PropBinding, resolve: (value: unknown) => AnyComponent): Binding[] {
  let last: unknown;
  binding.write = () => {
    if (binding.value === last) return;
    last = binding.value;
    island.component = undefined;
    try {
      if (last) island.component = resolve(last);
    } catch (error) {
      island.tree.report(error);
    }
  };
  return [binding];
}
