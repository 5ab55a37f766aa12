import type { IScope } from 'angular';
import { unknownScope, useSurroundings } from './surroundings.js';

/**
 * The scope of the nearest island. In the app's wrapper, it is the root scope.
 *
 * @example
 * useScope().$emit('saved');
 */
export function useScope<Scope extends IScope = IScope>(): Scope {
  const { scope, scopeIsUnknown } = useSurroundings('useScope');
  if (scopeIsUnknown) throw unknownScope('useScope');
  return scope as Scope;
}
