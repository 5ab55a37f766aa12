// Everything that leans on React's internals. Each part first checks that it finds what it expects,
// and otherwise gives the answer that leads callers down the public path.
import React from 'react';

interface Shared {
  /** React 19: set for the whole of a render. */
  A?: unknown;
  /** React 16.8 to 18: set while a class component's `render` runs. */
  ReactCurrentOwner?: { current: unknown };
  /** React 16.8 to 18: outside a function component, every hook is the same throwing function. */
  ReactCurrentDispatcher?: { current: { useState: unknown; useRef: unknown } | null };
}

interface Lazy {
  _payload?: Lazy;
  _status?: number;
  _result?: { default?: object };
}

const RESOLVED = 1;

const shared: Shared =
  Object.entries(React as object).find(([key]) => /^__(SECRET|CLIENT)_INTERNALS/.test(key))?.[1] ?? {};

let enabled = true;

/** The switch is page-wide, as React's state is. */
export function allowInternals(allowed: boolean): void {
  enabled = allowed;
}

/** Whether React is rendering, in any root. State must not be set until it is done. */
export function isRendering(): boolean {
  const hooks = shared.ReactCurrentDispatcher?.current;
  return enabled && !!(shared.A || shared.ReactCurrentOwner?.current || hooks?.useState !== hooks?.useRef);
}

/** The component inside a `lazy`, once it has loaded. */
export function loadedComponent(lazy: object): object | undefined {
  const { _status, _result } = (lazy as Lazy)._payload ?? (lazy as Lazy);
  return enabled && _status === RESOLVED ? (_result?.default ?? _result) : undefined;
}
