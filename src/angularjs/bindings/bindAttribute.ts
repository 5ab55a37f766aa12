import { describe, fault } from '../../core/errors.js';
import { findAttribute } from './attributes.js';
import { PropBinding } from './Binding.js';
import { isInterpolated } from '../privateApi.js';
import type { ScopeIsland } from '../ScopeIsland.js';
import type { WatchDepth } from '../watch/depth.js';
import type { Expression } from '../watch/Watch.js';

/** Options for one prop of a `reactDirective`. */
export interface PropOptions {
  /** Overrides the element's `watch-depth` for this prop. */
  watchDepth?: WatchDepth;
  /** `false` passes a function as it is, without `$apply` around it. */
  wrapApply?: boolean;
  /** The attribute is an expression (`<`, the default), text (`@`), or a statement that gets `$event` (`&`). */
  binding?: '<' | '@' | '&';
}

/** Binds the attribute `name`. One that is absent gives `undefined`. */
export function bindAttribute(
  island: ScopeIsland,
  name: string,
  options?: PropOptions,
  Kind = PropBinding,
): PropBinding {
  const { app, scope, attrs } = island;
  const { watchDepth, wrapApply, binding = '<' } = options ?? {};
  const key = findAttribute(attrs, name);
  let expression: Expression | undefined;
  let text: string | undefined;
  try {
    if (!key) {
      // It stays undefined.
    } else if (binding === '@') {
      expression = () => attrs[key];
    } else if (binding === '&') {
      const statement = app.parse(attrs[key]);
      const callback = ($event: unknown): unknown => statement(scope, { $event });
      expression = () => callback;
    } else if (binding === '<') {
      text = attrs[key];
      expression = isInterpolated(attrs, key) ? () => scope.$eval(attrs[key]) : app.parse(attrs[key]);
    } else throw fault(`there is no binding ${describe(binding)}. Use <, @ or &.`);
  } catch (error) {
    island.reportBinding(name, error);
  }
  expression ??= app.parse('undefined');
  return new Kind(name, scope, expression, watchDepth ? app.depth(watchDepth) : island.depth, text, wrapApply);
}
