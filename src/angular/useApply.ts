import { useCallback, useContext, useRef } from 'react';
import { describe, fault } from '../core/errors.js';
import { HostContext } from '../core/tree/HostContext.js';
import { REACT_APP } from './ReactApp.js';
import { useInjector } from './useInject.js';

/**
 * A function of stable identity that calls the latest `callback` as a function prop is called: in Angular's zone,
 * with the view around the island marked for check.
 *
 * @example
 * const add = useApply((item: Item) => cart.add(item));
 */
export function useApply<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  if (typeof callback !== 'function') throw fault(`useApply got ${describe(callback)}. Pass a function.`);
  const app = useInjector('useApply').get(REACT_APP);
  const { markDirty } = (useContext(HostContext) ?? {}) as { markDirty?: () => void };
  const latest = useRef(callback);
  // Set in the render, since a child's effect may call it before any effect of ours has run.
  latest.current = callback;
  return useCallback((...args: Args) => app.run(() => latest.current(...args), markDirty), [app, markDirty]);
}
