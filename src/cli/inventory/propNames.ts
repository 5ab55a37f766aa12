import type { Value } from '../project/Value.js';
import { typedPropsOf } from './typeKeys.js';

/** A component's props by its `propTypes`, or else by its type, if it certainly has these and no others. */
export function propNamesOf(component: Value, depth = 0): string[] | undefined {
  const own = component.field('propTypes');
  const names = own ? own.keys : typedPropsOf(component);
  if (own || names) return names?.length ? names : undefined;
  const inner = depth < 4 && component.argument(0);
  return inner && /^(memo|forwardRef|create(React)?Class)$/.test(component.callee ?? '')
    ? propNamesOf(inner, depth + 1)
    : undefined;
}
