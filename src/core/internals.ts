// What leans on React's internals, besides deferredListeners.ts. Each part first checks that it finds what it expects,
// and otherwise gives the answer that leads callers down the public path.
import React from 'react';
import type { AnyComponent } from './component.js';

interface Shared {
  /** React 19: set for the whole of a render. */
  A?: unknown;
  /** React 16.8 to 18: set while a class component's `render` runs. */
  ReactCurrentOwner?: { current: unknown };
  /** React 16.8 to 18: outside a function component, every hook is the same throwing function. */
  ReactCurrentDispatcher?: { current: { useState: unknown; useRef: unknown } | null };
}

interface Lazy {
  /** React 17 and later: returns the component, or throws while it loads. */
  _init?(payload: unknown): AnyComponent;
  /** React 16: the user's loader. */
  _ctor?(): Promise<{ default: AnyComponent }>;
}

const shared: Shared =
  Object.entries(React as object).find(([key]) => /^__(SECRET|CLIENT)_INTERNALS/.test(key))?.[1] ?? {};

let enabled = true;

/** The switch is page-wide, as React's state is. */
export function disableInternals(): void {
  enabled = false;
}

export const internalsEnabled = (): boolean => enabled;

/** Whether React is rendering, in any root. State must not be set until it is done. */
export function isRendering(): boolean {
  const hooks = shared.ReactCurrentDispatcher?.current;
  return enabled && !!(shared.A || shared.ReactCurrentOwner?.current || hooks?.useState !== hooks?.useRef);
}

/** A `lazy` that loads the same component and shows `map(component)`. Anything else comes back as it is. */
export function mapLazy(component: AnyComponent, map: (loaded: AnyComponent) => AnyComponent): AnyComponent {
  const { _init, _ctor } = component as Lazy;
  let mapped: AnyComponent;
  if (enabled && _ctor) return React.lazy(() => _ctor().then((loaded) => ({ default: map(loaded.default) })));
  if (enabled && _init)
    return { ...component, _init: (payload: unknown) => (mapped ??= map(_init(payload))) } as object as AnyComponent;
  return component;
}

/** Whether a node is certainly not one that React made. React keeps its fiber in a key of the node. */
export function isForeignNode(node: Node): boolean {
  const known = enabled && parseInt(React.version) < 20;
  return known && !Object.keys(node).some((key) => /^__react(Fiber|InternalInstance)/.test(key));
}
