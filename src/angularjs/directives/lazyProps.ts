import { createElement, forwardRef } from 'react';
import { propTypeNames, type AnyComponent, type Props } from '../../core/props/component.js';
import { mapLazy } from '../../core/internals/mapLazy.js';
import { fold } from '../bindings/attributes.js';

/**
 * A `lazy` component has no `propTypes` until it has loaded, so all attributes are bound, and the
 * adapter drops those that are neither declared nor in `keep`. Other components come back as they are.
 */
export function lazyPropsAdapter(keep: string[]): (component: AnyComponent) => AnyComponent {
  let last: AnyComponent;
  let adapted: AnyComponent;
  return (component) => {
    if (component !== last) adapted = mapLazy(component, (loaded) => withDeclaredProps(loaded, keep));
    last = component;
    return adapted;
  };
}

function withDeclaredProps(component: AnyComponent, keep: string[]): AnyComponent {
  const names = propTypeNames(component);
  if (!names.length) return component;
  const DeclaredProps = forwardRef((bound: Props, ref) => {
    const props: Props = ref ? { ref } : {};
    for (const key in bound) {
      const name = [...keep, ...names].find((declared) => fold(declared) === fold(key));
      if (name) props[name] = bound[key];
    }
    return createElement(component, props);
  });
  DeclaredProps.displayName = 'DeclaredProps';
  return DeclaredProps;
}
