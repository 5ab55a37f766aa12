// The differences that the comparison lets pass, each under the title that it has in the docs.
import { run } from '../karma/run';

const isSubset = (some, all) => some.every((item) => all.includes(item));
const inHandler = ({ action }) => action.type === 'click' || action.type === 'keydown';
const count = (events, kind) => events.filter((event) => event.startsWith(kind)).length;

/**
 * `covers` names aspects of compare.ts, and `when` says whether this is why one differs. After a difference
 * that `partsWays`, the two apps are rightly in different states, and the rest is not compared.
 */
export const DIFFERENCES = [
  {
    title: 'Several islands in one digest',
    covers: ['life'],
    when: ({ ours }) => count(ours.life, 'construct') > 0 && ours.life.length > 2,
  },
  {
    title: 'Several islands in one digest',
    covers: ['overlaps'],
    when: ({ peer, ours }) => isSubset(ours.overlaps, peer.overlaps),
  },
  {
    title: 'Time of a passive effect',
    covers: ['returned', 'nextMicrotask'],
    when: ({ calledFromEffect }) => calledFromEffect,
  },
  {
    title: 'A leave animation',
    covers: ['returned', 'nextMicrotask', 'unmounts', 'overlaps'],
    when: ({ app, ours }) => app.ngAnimate === 'animating' && count(ours.life, 'unmount') > 0,
  },
  {
    title: 'An event that a script dispatches',
    covers: ['returned'],
    when: (step) => run.react >= 18 && inHandler(step),
  },
  {
    title: 'A callback after its scope is destroyed',
    covers: ['errors'],
    partsWays: true,
    when: ({ peer, ours }) => !ours.errors.length && peer.errors.every((error) => error.includes("'$$phase'")),
  },
];
