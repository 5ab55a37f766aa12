import { findAttribute } from './attributes.js';
import { PropBinding } from './Binding.js';
import { isInterpolated } from './privateApi.js';
import type { ScopeIsland } from './ScopeIsland.js';
import type { WatchDepth } from './watch/depth.js';
import type { Expression } from './watch/Watch.js';

/** Binds the expression in the attribute `name`. An attribute that is absent gives `undefined`. */
export function bindAttribute(
  island: ScopeIsland,
  name: string,
  depth: WatchDepth,
  wrapApply?: boolean,
  Kind = PropBinding,
): PropBinding {
  const { app, scope, attrs } = island;
  const key = findAttribute(attrs, name);
  const text: string = (key && attrs[key]) || 'undefined';
  let expression: Expression;
  try {
    expression = key && isInterpolated(attrs, key) ? (context) => app.parse(attrs[key])(context) : app.parse(text);
  } catch (error) {
    island.reportBinding(name, error);
    expression = app.parse('undefined');
  }
  return new Kind(name, scope, expression, depth, /^\s*::/.test(text), wrapApply);
}
