import { describe, fault } from '../core/errors.js';
import type { Props } from '../core/props/component.js';

/** A copy of what `[props]` was given. */
export function copyProps(given: unknown): Props {
  if (typeof (given ?? {}) !== 'object' || Array.isArray(given)) {
    throw fault(`[props] is ${describe(given)}, not an object. Write [props]="{ name: value }".`);
  }
  return { ...(given as Props) };
}
