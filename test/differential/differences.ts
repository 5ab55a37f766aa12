// The differences that the comparison lets pass, each under the title that it has in the docs.
import { run } from '../karma/run';
import { fromReact } from './digests';
import { callsTwice, count, inHandler, isBehind, isContinuous, isOfNested, isSubset, without } from './facts';
import { islandName } from './template';
import { OF_THROWERS } from './throwers';

/** For a reaction, the command that writes the same part of the model. */
const RIVALS = { reveal: 'toggle', askForMore: 'count' };

/**
 * `covers` names aspects of compare.ts, and `when` says whether this is why one differs. After a difference
 * that `partsWays`, the two apps are rightly in different states, and the rest is not compared.
 */
export const DIFFERENCES = [
  {
    title: 'Several islands in one digest',
    covers: ['life'],
    when: ({ ours }) => new Set(ours.life.map((event) => event.split(' ')[1])).size > 1,
  },
  {
    title: 'Several islands in one digest',
    covers: ['overlaps'],
    when: ({ peer, ours }) => isSubset(ours.overlaps, peer.overlaps),
  },
  {
    title: 'Several islands in one digest',
    covers: ['unmounts'],
    when: ({ app }) => app.islands.some(({ place }) => place === 'ng-repeat'),
  },
  {
    title: 'Mounts and unmounts inside a React handler',
    covers: ['renderedInHandler'],
    when: ({ peer }) => peer.renderedInHandler && peer.life.length > 0,
  },
  {
    title: 'Mounts and unmounts inside a React handler',
    covers: ['constructions', 'mounts', 'unmounts'],
    when: ({ action }) => callsTwice(action),
  },
  {
    title: 'Mounts and unmounts inside a React handler',
    covers: ['lives'],
    partsWays: true,
    when({ action, peer, ours }) {
      const skipped = without(peer.lives, ours.lives);
      return (
        callsTwice(action) && isSubset(ours.lives, peer.lives) && count(skipped, 'mount') === count(skipped, 'unmount')
      );
    },
  },
  {
    // What the new island tells the model comes after the handler's later calls, not before them.
    title: 'Mounts and unmounts inside a React handler',
    covers: ['lives', 'model'],
    partsWays: true,
    when: ({ app, action, peer }) =>
      callsTwice(action) &&
      count(peer.life, 'mount') > 0 &&
      app.islands.some(({ onCommit }) => action.steps.includes(RIVALS[onCommit])),
  },
  {
    // Only one side renders an island with the new count before the same handler takes it away.
    title: 'Mounts and unmounts inside a React handler',
    covers: ['lives', 'model'],
    partsWays: true,
    when: ({ app, action, peer, ours }) =>
      callsTwice(action) &&
      action.steps.includes('count') &&
      (peer.renderedInHandler || run.react >= 18 || app.ngAnimate === 'animating') &&
      app.islands.some(
        ({ onCommit, onEffect }, at) => (onCommit || onEffect) && count(ours.life, `unmount ${islandName(at)}`) > 0,
      ),
  },
  {
    title: 'An enter animation',
    covers: ['renderedInHandler'],
    when: ({ ours }) => ours.renderedInHandler && ours.entering.length > 0,
  },
  {
    title: 'An enter animation',
    covers: ['entering'],
    when: ({ app, ours }) =>
      app.digests === '$apply' &&
      ours.callers.some(fromReact) &&
      (run.react < 18 || app.islands.some(({ onCommit, onEffect }) => onCommit === 'reveal' || onEffect === 'reveal')),
  },
  {
    title: 'A leave animation',
    covers: ['returned', 'nextMicrotask', 'unmounts', 'overlaps', 'life'],
    when: ({ app, ours }) => app.ngAnimate === 'animating' && count(ours.life, 'unmount') > 0,
  },
  {
    title: 'A leave animation',
    covers: ['view'],
    partsWays: true,
    when: ({ app, ours }) =>
      app.ngAnimate === 'animating' && app.digests === 'not from commits' && count(ours.life, 'unmount') > 0,
  },
  {
    title: 'Time of a passive effect',
    covers: ['returned', 'nextMicrotask'],
    when: ({ ours }) => ours.callers.includes('effect'),
  },
  {
    title: 'An event that a script dispatches',
    covers: ['returned'],
    when: ({ action }) => run.react >= 18 && inHandler(action) && action.steps.includes('setState'),
  },
  {
    title: 'A continuous event, on React 18',
    covers: ['returned', 'nextMicrotask'],
    when: ({ action }) => run.react === 18 && isContinuous(action),
  },
  {
    title: 'An island that a component links',
    covers: ['constructions', 'mounts', 'unmounts'],
    when: ({ ours }) => ours.life.some(isOfNested),
  },
  {
    title: 'An island that a component links',
    covers: ['entering'],
    when: ({ ours }) => count(ours.life.filter(isOfNested), 'mount') > 0,
  },
  {
    title: 'A model change in a lifecycle method',
    covers: ['returned'],
    when: ({ app, action, ours }) =>
      app.digests === 'not from commits' && inHandler(action) && ours.callers.includes('commit'),
  },
  {
    title: 'A model change in a lifecycle method',
    covers: ['lives', 'model', 'view'],
    partsWays: true,
    when: ({ app, peer, ours }) => app.digests === 'not from commits' && isBehind(peer) && !isBehind(ours),
  },
  {
    title: 'A model change in a lifecycle method',
    covers: ['lives', 'model', 'view'],
    partsWays: true,
    when: ({ app, ours }) =>
      !app.digestAfterRender && app.digests === 'not from commits' && ours.callers.includes('commit'),
  },
  {
    title: 'A local digest',
    covers: ['throwers', 'lives', 'model', 'view', 'islands', 'nextMicrotask', 'returned', 'passes'],
    partsWays: true,
    when: ({ action, peer, ours }) =>
      action.type === '$digest' && peer.passes === 0 && ours.digests[0]?.some(fromReact),
  },
  {
    // AngularJS digests the root scope to call the peer's `$onChanges`.
    title: 'A local digest',
    covers: ['throwers', 'lives', 'model', 'view', 'islands', 'nextMicrotask', 'returned'],
    partsWays: true,
    when: ({ app, action, peer }) => app.api === 'react2angular' && action.type === '$digest' && peer.passes > 0,
  },
  {
    // react2angular mounts as it links, so the `ng-if` further down never sees the value that the mount undoes.
    title: 'Time of a render',
    covers: ['lives'],
    partsWays: true,
    when: ({ app, action, peer, ours }) =>
      app.api === 'react2angular' &&
      action.steps?.includes('toggle') &&
      app.islands.some(({ onCommit }) => onCommit === 'reveal') &&
      count(peer.life, 'mount') > 0 &&
      isSubset(peer.lives, ours.lives),
  },
  {
    title: 'A focused row that `ng-repeat` removes',
    covers: ['model'],
    partsWays: true,
    when: ({ app, peer, ours }) =>
      app.islands.some(({ place, savesOnBlur }) => place === 'ng-repeat' && savesOnBlur) &&
      count(ours.life, 'unmount') > 0 &&
      count(peer.callers, 'blur') === count(ours.callers, 'blur') + 1,
  },
  {
    title: 'A callback after its scope is destroyed',
    covers: ['errors'],
    partsWays: true,
    when: ({ peer, ours }) => ours.errors.length === 0 && peer.errors.some((error) => error.includes("'$$phase'")),
  },
  {
    title: 'Mounts and unmounts inside a React handler',
    covers: ['errors'],
    when: ({ action, peer, ours }) =>
      inHandler(action) &&
      ours.errors.length === 0 &&
      peer.errors.every((error) => error.includes('state update on an unmounted component')),
  },
  ...OF_THROWERS,
];
