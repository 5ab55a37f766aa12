import { useCallback, useRef } from 'react';
import { useSurroundings } from './surroundings.js';

/**
 * A function of stable identity that calls the latest `callback` inside `$apply`, as a function prop is.
 *
 * @example
 * const add = useApply((item: Item) => cart.add(item));
 */
export function useApply<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const { calls } = useSurroundings('useApply').app;
  const latest = useRef(callback);
  // Set in the render, since a child's effect may call it before any effect of ours has run.
  latest.current = callback;
  return useCallback((...args: Args) => calls.apply(() => latest.current(...args)), [calls]);
}
