import { DIFFERENCES } from './differences';

const only = (life, ...kinds) => life.filter((event) => kinds.includes(event.split(' ')[0]));

/** Each pair of an island that was constructed, and one that only unmounted after that. */
const overlaps = (life) =>
  life
    .flatMap((event, at) =>
      event.startsWith('construct') ? only(life.slice(at), 'unmount').map((later) => `${event} before ${later}`) : [],
    )
    .sort();

/** Splits an observation into the aspects that are compared, and excused, one by one. The gravest go first. */
const aspects = ({ life, returned, nextMicrotask, quiet, errors, entering, renderedInHandler }) => ({
  errors,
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
});

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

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
      if (same(peer[aspect], ours[aspect])) continue;
      const excuse = DIFFERENCES.find(
        ({ covers, when }) => covers.includes(aspect) && when({ app, action, peer, ours }),
      );
      if (!excuse) return describe(aspect, at, peer, ours);
      if (excuse.partsWays) return undefined;
    }
  }
  return undefined;
}
