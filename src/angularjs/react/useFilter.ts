import type { IFilterService } from 'angular';
import { describe, fault } from '../../core/errors.js';
import { useSurroundings } from './surroundings.js';
import { useWatch } from './useWatch.js';

/**
 * The result of an AngularJS filter. The component renders when that changes, as for a new language.
 *
 * @example
 * const greeting = useFilter('translate', 'HELLO', { name });
 * const sorted = useFilter<Item[]>('orderBy', items, 'name');
 */
export function useFilter<Result = string>(name: string, ...args: unknown[]): Result {
  const { app, services, bare } = useSurroundings('useFilter');
  const standIn = (services as { $filter?: IFilterService } | undefined)?.$filter;
  if (!standIn && !app.injector.has(`${name}Filter`)) {
    const remedy = bare
      ? 'Add a $filter to the services of <AngularJSProvider>.'
      : 'Check the name, and that the app lists its module.';
    throw fault(`no filter named ${describe(name)}. ${remedy}`);
  }
  const filter = (standIn ?? app.injector.get('$filter'))<(...given: unknown[]) => Result>(name);
  return useWatch(() => filter(...args));
}
