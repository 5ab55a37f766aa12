import { fault } from '../../core/errors.js';
import { readAttribute } from './attributes.js';
import type { ScopeIsland } from '../ScopeIsland.js';

/** Assigns the component's ref to the expression in `react-ref`, if the element has one. */
export function bindRef({ app, scope, attrs, sources }: ScopeIsland): void {
  const text = readAttribute(attrs, 'reactRef');
  if (!text) return;
  const target = app.parse(text);
  if (!target.assign)
    return app.tree.report(fault(`react-ref="${text}" cannot be assigned. Write react-ref="$ctrl.grid".`));
  let held: unknown;
  const ref = app.wrap((instance: unknown) => {
    // Another island may have taken the place since.
    if (instance || target(scope) === held) target.assign(scope, (held = instance));
  });
  sources.push({ write: (props) => (props.ref = ref) });
}
