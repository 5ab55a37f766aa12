// Apps and actions as plain data. The first of each choice is the plainest, which is where shrinking leads.
import fc from 'fast-check';
import { COMMANDS, REACTIONS } from './model';

const oneOf = fc.constantFrom;
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const command = oneOf(...Object.keys(COMMANDS));
const reaction = oneOf(null, null, null, ...Object.keys(REACTIONS));

const island = record({
  kind: oneOf('class', 'hooks'),
  place: oneOf('page', 'ng-if', 'ng-switch', 'ng-repeat'),
  /** Whether the structural directive is on an element around the island, or on its own. */
  wrapped: fc.boolean(),
  /** From a lifecycle method or a layout effect. */
  onCommit: reaction,
  /** From a passive effect, which only hooks have. */
  onEffect: reaction,
  /** Whether it tells the model that it has mounted and unmounted. */
  registers: fc.boolean(),
  savesOnBlur: fc.boolean(),
});

export const app = (api) =>
  record({
    api: fc.constant(api),
    ngAnimate: oneOf('absent', 'absent', 'absent', 'loaded', 'animating'),
    /** How the app's own callbacks start a digest. ngReact's directives do that for them. */
    digests: api === 'react2angular' ? oneOf('$apply', '$evalAsync', 'not from commits') : fc.constant('never'),
    islands: fc.array(island, { minLength: 1, maxLength: 3 }),
  });

/** Counts through the islands that are on the page by then. */
const target = fc.nat(5);
const handler = fc.array(fc.oneof(fc.constant('setState'), command, command), { minLength: 1, maxLength: 3 });

const action = fc.oneof(
  record({ type: fc.constant('$apply'), steps: fc.array(command, { minLength: 1, maxLength: 3 }) }),
  record({ type: fc.constant('click'), target, steps: handler }),
  record({ type: fc.constant('keydown'), target, steps: handler }),
  record({ type: fc.constant('focus'), target }),
);

export const actions = fc.array(action, { maxLength: 6 });
