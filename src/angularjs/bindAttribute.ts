import type { IAttributes, IScope } from 'angular';
import type { App } from './App.js';
import { findAttribute } from './attributes.js';
import { PropBinding } from './Binding.js';
import { isInterpolated } from './privateApi.js';
import type { WatchDepth } from './watch/depth.js';
import type { Expression } from './watch/Watch.js';

/** Binds the expression in the attribute `name`. An attribute that is absent gives `undefined`. */
export function bindAttribute(
  { app, scope, attrs }: { app: App; scope: IScope; attrs: IAttributes },
  name: string,
  depth: WatchDepth,
  wrapApply?: boolean,
  Kind = PropBinding,
): PropBinding {
  const key = findAttribute(attrs, name);
  const text: string = (key && attrs[key]) || 'undefined';
  let expression: Expression;
  try {
    expression = key && isInterpolated(attrs, key) ? (context) => app.parse(attrs[key])(context) : app.parse(text);
  } catch (error) {
    // Thrown at the first check, to be reported like any other fault of this one prop.
    expression = Object.assign(
      () => {
        throw error;
      },
      { constant: true },
    );
  }
  return new Kind(name, scope, expression, depth, /^\s*::/.test(text), wrapApply);
}
