import React from 'react';
import { internalsEnabled } from './switch.js';

interface State {
  /** React 19: set for the whole of a render. */
  A?: unknown;
  /** React 16.8 to 18: set while a class component's `render` runs. */
  ReactCurrentOwner?: { current: unknown };
  /** React 16.8 to 18: outside a function component, every hook is the same throwing function. */
  ReactCurrentDispatcher?: { current: { useState: unknown; useRef: unknown } | null };
}

const state: State =
  Object.entries(React as object).find(([key]) => /^__(SECRET|CLIENT)_INTERNALS/.test(key))?.[1] ?? {};

/** Whether React is rendering, in any root. State must not be set until it is done. */
export function isRendering(): boolean {
  const hooks = state.ReactCurrentDispatcher?.current;
  return internalsEnabled() && !!(state.A || state.ReactCurrentOwner?.current || hooks?.useState !== hooks?.useRef);
}
