import { DIFFERENCES } from './differences';
import { EXTRA_PASSES, passesOverBudget } from './digests';

const only = (life, ...kinds) => life.filter((event) => kinds.includes(event.split(' ')[0]));

/** Each pair of an island that was constructed, and one that only unmounted after that. */
const overlaps = (life) =>
  life
    .flatMap((event, at) =>
      event.startsWith('construct') ? only(life.slice(at), 'unmount').map((later) => `${event} before ${later}`) : [],
    )
    .sort();

/** Each side words and repeats a component's error in its own way, so only who threw is compared. */
const throwers = (errors) => [...new Set(errors.flatMap((error) => error.match(/(?<=boom in )[\w-]+/) ?? []))].sort();
const isOfThrower = (error) => /boom in |The above error occurred/.test(error);

/** Splits an observation into the aspects that are compared, and excused, one by one. The gravest go first. */
const aspects = ({ life, returned, nextMicrotask, quiet, errors, entering, renderedInHandler, passes }) => ({
  errors: errors.filter((error) => !isOfThrower(error)),
  throwers: throwers(errors),
  lives: [...life].sort(),
  model: quiet.model,
  view: quiet.view,
  islands: quiet.islands,
  focus: quiet.focus,
  nextMicrotask,
  returned,
  renderedInHandler,
  entering,
  constructions: only(life, 'construct'),
  mounts: only(life, 'mount'),
  unmounts: only(life, 'unmount'),
  overlaps: overlaps(life),
  life,
  passes,
});

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

const extraPasses = (sides) => EXTRA_PASSES.reduce((sum, { passes }) => sum + passes(sides), 0);

const agree = (aspect, sides) =>
  aspect === 'passes' ? passesOverBudget(sides) <= extraPasses(sides) : same(sides.peer[aspect], sides.ours[aspect]);

function describe(aspect, at, peer, ours) {
  const side = (run) => `${JSON.stringify(run[aspect])}, with ${run.life.join(', ') || 'no mount or unmount'}`;
  return `"${aspect}" differs after ${at ? `action ${at}` : 'the bootstrap'}\npeer: ${side(peer)}\nours: ${side(ours)}`;
}

/** Describes the first difference between two runs that the docs do not list. */
export function findUnlisted(app, actions, peerRun, ourRun) {
  for (const [at, action] of [{ type: 'bootstrap', steps: [] }, ...actions].entries()) {
    const peer = { ...peerRun[at], ...aspects(peerRun[at]) };
    const ours = { ...ourRun[at], ...aspects(ourRun[at]) };
    for (const aspect of Object.keys(aspects(peer))) {
      if (agree(aspect, { app, action, peer, ours })) continue;
      const excuse = DIFFERENCES.find(
        ({ covers, when }) => covers.includes(aspect) && when({ app, action, peer, ours }),
      );
      if (!excuse) return describe(aspect, at, peer, ours);
      if (excuse.partsWays) return undefined;
    }
  }
  return undefined;
}
