import React from 'react';
import type { AnyComponent } from '../props/component.js';
import { internalsEnabled } from './switch.js';

interface Lazy {
  /** React 17 and later: returns the component, or throws while it loads. */
  _init?(payload: unknown): AnyComponent;
  /** React 16: the user's loader. */
  _ctor?(): Promise<{ default: AnyComponent }>;
}

/** A `lazy` that loads the same component and shows `map(component)`. Anything else comes back as it is. */
export function mapLazy(component: AnyComponent, map: (loaded: AnyComponent) => AnyComponent): AnyComponent {
  const { _init, _ctor } = component as Lazy;
  let mapped: AnyComponent;
  if (internalsEnabled() && _ctor)
    return React.lazy(() => _ctor().then((loaded) => ({ default: map(loaded.default) })));
  if (internalsEnabled() && _init)
    return { ...component, _init: (payload: unknown) => (mapped ??= map(_init(payload))) } as object as AnyComponent;
  return component;
}
