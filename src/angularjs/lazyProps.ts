import { createElement, forwardRef } from 'react';
import { nameOf, propTypeNames, type AnyComponent, type Props } from '../core/component.js';
import { fold } from './attributes.js';

export const isLazy = (component: AnyComponent): boolean =>
  (component as { $$typeof?: symbol }).$$typeof === Symbol.for('react.lazy');

/**
 * A `lazy` component has no `propTypes` until it has loaded, so all attributes are bound. React
 * renders this stand-in again after the load, and it then keeps those that `propTypes` names.
 */
export function withLazyProps(lazy: AnyComponent, keep: string[]): AnyComponent {
  const standIn = forwardRef((bound: Props, ref) => {
    const names = propTypeNames(lazy);
    const props: Props = { ref };
    for (const key in bound) {
      const name = names.find((declared) => fold(declared) === fold(key));
      if (name || !names.length || keep.includes(key)) props[name ?? key] = bound[key];
    }
    return createElement(lazy, props);
  });
  return Object.defineProperty(standIn, 'displayName', { get: () => nameOf(lazy) }) as AnyComponent;
}
