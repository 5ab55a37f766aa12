// Apps and actions as plain data. The first of each choice is the plainest, which is where shrinking leads.
import fc from 'fast-check';
import { COMMANDS, REACTIONS } from './model';

const oneOf = fc.constantFrom;
const record = (fields) => fc.record(fields, { noNullPrototype: true });
/** The first value in about three draws of four, so that most apps have one oddity at a time. */
const mostly = (usual, ...others) => fc.oneof({ arbitrary: oneOf(usual), weight: 3 }, oneOf(...others));
const command = oneOf(...Object.keys(COMMANDS), 'count', 'breakOrMend');
const reaction = oneOf(null, null, null, ...Object.keys(REACTIONS));

const island = record({
  kind: oneOf('class', 'hooks'),
  place: oneOf('page', 'ng-if', 'ng-switch', 'ng-repeat'),
  /** Whether the structural directive is on an element around the island, or on its own. */
  wrapped: fc.boolean(),
  /** Whether the island before it links it inside its own DOM. */
  nested: mostly(false, true),
  depth: mostly('value', 'collection', 'reference'),
  /** A service that it gets as a prop. */
  service: mostly(null, 'digestCounter', 'digestCounter', '$log', '$timeout'),
  /** Where it throws while the model is `broken`. A `callback` is the app's, and is called from a passive effect. */
  throwsIn: mostly(null, 'render', 'commit', 'callback'),
  /** From a lifecycle method or a layout effect. */
  onCommit: reaction,
  /** From a passive effect, which only hooks have. */
  onEffect: reaction,
  /** Whether it tells the model that it has mounted and unmounted. */
  registers: fc.boolean(),
  savesOnBlur: fc.boolean(),
  // ngReact would mount such a thrower for ever, each time for the digest that its last mount asked for.
}).filter(({ service, throwsIn }) => !(throwsIn && service === 'digestCounter'));

export const app = (api) =>
  record({
    api: fc.constant(api),
    ngAnimate: oneOf('absent', 'absent', 'absent', 'loaded', 'animating'),
    /** How the app's own callbacks start a digest. ngReact's directives do that for them. */
    digests: api === 'react2angular' ? oneOf('$apply', '$evalAsync', 'not from commits') : fc.constant('never'),
    /** Our option, which the peers lack. */
    digestAfterRender: oneOf(true, true, false),
    islands: fc.array(island, { minLength: 1, maxLength: 3 }),
  });

/** Counts through the islands that are on the page by then. */
const target = fc.nat(5);
const commands = fc.array(command, { minLength: 1, maxLength: 3 });
const handler = fc.array(fc.oneof(fc.constant('setState'), command, command), { minLength: 1, maxLength: 3 });

const action = fc.oneof(
  record({ type: fc.constant('$apply'), steps: commands }),
  record({ type: fc.constant('$digest'), target, steps: fc.oneof(fc.constant(['count']), commands) }),
  record({ type: fc.constant('click'), target, steps: handler }),
  record({ type: fc.constant('keydown'), target, steps: handler }),
  record({ type: oneOf('mousemove', 'wheel'), target, steps: handler }),
  record({ type: fc.constant('focus'), target }),
);

export const actions = fc.array(action, { maxLength: 6 });
