// The differences that come of a component or a callback that throws. differences.ts explains the fields.
import {
  butConstructions,
  callsTwice,
  distinct,
  hasThrown,
  inHandler,
  isOfNested,
  isSubset,
  showsCount,
  without,
} from './facts';

export const OF_THROWERS = [
  {
    title: 'A component that throws',
    covers: ['lives', 'constructions', 'unmounts', 'overlaps', 'life'],
    when: (sides) => hasThrown(sides) && butConstructions(sides.peer) === butConstructions(sides.ours),
  },
  {
    // ngReact mounts it anew for each prop's watcher, and loses the mounts that shared a handler with the throw.
    title: 'A component that throws',
    covers: ['lives'],
    partsWays: true,
    when: ({ action, peer, ours }) =>
      peer.throwers.length > 0 &&
      (inHandler(action) ? isSubset(peer.lives, ours.lives) : distinct(peer.lives) === distinct(ours.lives)),
  },
  {
    // One that has thrown comes back in the commit of its new props, ahead of the islands that are linked later.
    title: 'A component that throws',
    covers: ['constructions', 'mounts', 'overlaps', 'life'],
    when: ({ app, action }) => action.steps?.includes('breakOrMend') && app.islands.some(({ throwsIn }) => throwsIn),
  },
  {
    title: 'A component that throws',
    covers: ['returned'],
    when: ({ action, peer, ours }) => inHandler(action) && hasThrown({ peer, ours }),
  },
  {
    // Only one side renders an island between two calls, with props that make it throw or that do not.
    title: 'Mounts and unmounts inside a React handler',
    covers: ['throwers', 'lives'],
    partsWays: true,
    when: (sides) => callsTwice(sides.action) && hasThrown(sides),
  },
  {
    title: 'A component that throws',
    covers: ['model'],
    partsWays: true,
    when: ({ peer, ours }) =>
      peer.model.replace('failed:false', 'failed:true') === ours.model && ours.throwers.length > 0,
  },
  {
    title: 'A component that throws',
    covers: ['view'],
    partsWays: true,
    when: ({ app, peer, ours }) =>
      !app.digestAfterRender && ours.view.replace('failed:false', 'failed:true') === peer.view,
  },
  {
    // AngularJS never again calls an `$onChanges` that has thrown.
    title: 'A component that throws',
    covers: ['throwers', 'lives'],
    partsWays: true,
    when: ({ app, peer }) =>
      app.api === 'react2angular' && peer.throwers.length === 0 && peer.model.includes('failed:true'),
  },
  {
    title: 'An island that a component links',
    covers: ['lives'],
    partsWays: true,
    when: ({ peer, ours }) =>
      ours.throwers.length > 0 && isSubset(ours.lives, peer.lives) && without(peer.lives, ours.lives).every(isOfNested),
  },
  {
    // The throw keeps the peer's other islands from their next props.
    title: 'A component that throws',
    covers: ['islands'],
    partsWays: true,
    when: ({ peer, ours }) => peer.model.includes('failed:true') && !showsCount(peer) && showsCount(ours),
  },
  {
    title: 'A callback that throws in an effect',
    covers: ['lives'],
    partsWays: true,
    when: ({ app, peer, ours }) =>
      app.islands.some(({ throwsIn }) => throwsIn === 'callback') &&
      peer.throwers.some((id) => peer.life.includes(`unmount ${id}`) && !ours.life.includes(`unmount ${id}`)),
  },
];
