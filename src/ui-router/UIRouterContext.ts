import { createElement, type ComponentType, type ReactElement } from 'react';
import { checkComponent, nameOf, type Props } from '../core/props/component.js';
import { UIRouterContextComponent } from './UIRouterContextComponent.js';

/**
 * Puts a component inside a `UIRouterContextComponent`. The result is a function component, without the statics and
 * the instance of the original. It has the original's type, as TypeScript demands of a class decorator.
 *
 * @example
 * export default UIRouterContext(Menu);
 */
export function UIRouterContext<Component extends ComponentType<never> | (new (...args: never[]) => object)>(
  component: Component,
): Component {
  const inner = checkComponent(component, 'what UIRouterContext decorates');
  function WithRouter(props: Props): ReactElement {
    return createElement(UIRouterContextComponent, null, createElement(inner, props));
  }
  WithRouter.displayName = `UIRouterContext(${nameOf(inner) ?? ''})`;
  return WithRouter as unknown as Component;
}
