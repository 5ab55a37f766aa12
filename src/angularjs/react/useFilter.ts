import { useService } from './useService.js';
import { useWatch } from './useWatch.js';

/**
 * The result of an AngularJS filter. The component renders when that changes, as for a new language.
 *
 * @example
 * const greeting = useFilter('translate', 'HELLO', { name });
 * const sorted = useFilter<Item[]>('orderBy', items, 'name');
 */
export function useFilter<Result = string>(name: string, ...args: unknown[]): Result {
  const filter = useService('$filter')<(...given: unknown[]) => Result>(name);
  return useWatch(() => filter(...args));
}
