// What a generated app's digests cost the rest of the page, and what they may cost.

/**
 * Writes to the journal how often a watcher outside the islands runs (`passes`), and each digest that reaches it,
 * as the list of who has called back since the one before (`digests`).
 */
export function trackDigests(module, journal) {
  /** Every digest changes it, as it does `$state`. A change at every pass would stop the peer's digest. */
  const counter = { digests: 0 };
  module.value('digestCounter', counter);
  module.run([
    '$rootScope',
    (root) => {
      let isFirstPass;
      // The first watcher of the root runs in every pass, even in one that AngularJS cuts short.
      root.$watch(() => {
        journal.passes++;
        if (isFirstPass) journal.digests.push(journal.callers.slice(journal.digests.flat().length));
        isFirstPass = false;
      });
      const scopes = Object.getPrototypeOf(root);
      const { $digest } = scopes;
      scopes.$digest = function () {
        counter.digests++;
        isFirstPass = true;
        $digest.call(this);
      };
    },
  ]);
}

/** We may add a pass to each of the peer's root digests, and so none to a local one. Without the precaution, none. */
export const passesOverBudget = ({ app, peer, ours }) =>
  ours.passes - peer.passes - (app.digestAfterRender ? peer.digests.length : 0);

export const fromReact = (caller) => caller === 'commit' || caller === 'effect';
const seesDigests = ({ service, depth }) => service === 'digestCounter' && depth !== 'reference';
const askedByReact = ({ digests }) => digests.filter((callers) => callers.some(fromReact)).length;

/** Where the budget cannot hold, and by how many passes. They add up. */
export const EXTRA_PASSES = [
  {
    // One pass sees the change, and one finds no more. Under the peer it joins the digest that is rendering.
    title: 'Passes over the watchers',
    passes: ({ ours }) => 2 * askedByReact(ours),
  },
  {
    // Each level of nesting is a commit of its own, with its own follow-up.
    title: 'Passes over the watchers',
    passes: ({ ours }) => Math.max(0, ...ours.life.map((event) => event.split('-').length - 1)),
  },
  {
    // Two digests find out that the change was not the component's.
    title: 'Passes over the watchers',
    passes: ({ app, peer, ours }) =>
      app.digestAfterRender && app.api !== 'react2angular' && app.islands.some(seesDigests)
        ? 2 * (peer.digests.length + askedByReact(ours))
        : 0,
  },
];
