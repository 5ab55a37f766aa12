import type { IScope } from 'angular';
import { useKnownScope } from './surroundings.js';

/**
 * The scope of the nearest island. In the app's wrapper, it is the root scope.
 *
 * @example
 * useScope().$emit('saved');
 */
export function useScope<Scope extends IScope = IScope>(): Scope {
  return useKnownScope('useScope') as Scope;
}
