import { fault } from '../../core/errors.js';
import { readAttribute } from './attributes.js';
import type { Binding } from './Binding.js';
import type { Site } from './Site.js';

/** Assigns the component's ref to the expression in `react-ref`, if the element has one. */
export function bindRef({ app, scope, attrs }: Site): Binding[] {
  const text = readAttribute(attrs, 'reactRef');
  if (!text) return [];
  const target = app.parse(text);
  if (!target.assign) {
    app.tree.report(fault(`react-ref="${text}" cannot be assigned. Write react-ref="$ctrl.grid".`));
    return [];
  }
  let held: unknown;
  const ref = app.wrap((instance: unknown) => {
    // Another island may have taken the place since.
    if (!instance && target(scope) !== held) return;
    held = instance;
    target.assign(scope, instance);
  });
  return [{ write: (props) => Object.assign(props, { ref }) }];
}
