import type { IAngularEvent } from 'angular';
import { useLayoutEffect, useRef } from 'react';
import { describe, fault } from '../../core/errors.js';
import { useKnownScope } from './surroundings.js';

/**
 * Calls the latest `handler` for each event of this name that reaches the island's scope, as `$on` does.
 *
 * @example
 * useScopeEvent('cart:changed', (_event, count: number) => setCount(count));
 */
export function useScopeEvent<Args extends unknown[]>(
  name: string,
  handler: (event: IAngularEvent, ...args: Args) => void,
): void {
  const scope = useKnownScope('useScopeEvent');
  if (typeof name !== 'string' || typeof handler !== 'function') {
    throw fault(`useScopeEvent got ${describe(name)} and ${describe(handler)}. Pass an event's name and a function.`);
  }
  const latest = useRef(handler);
  latest.current = handler;
  useLayoutEffect(() => scope.$on(name, (event, ...args) => latest.current(event, ...(args as Args))), [scope, name]);
}
