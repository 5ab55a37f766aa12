import type { IAngularEvent, IScope } from 'angular';
import { hasNewCause, restartLoopCount } from '../../core/timing/commit.js';
import { later } from '../../core/timing/later.js';
import { MAX_NESTED_COMMITS } from '../../core/timing/rounds.js';
import { Streak } from '../../core/timing/Streak.js';
import type { IslandTree } from '../../core/tree/IslandTree.js';
import type { RootScope } from '../privateApi.js';
import type { Animations } from './Animations.js';
import type { Arriver, Checker } from './Checker.js';
import { Departures, type Leaver } from './Departures.js';
import { FollowUp, type FollowUpOptions } from './FollowUp.js';
import { Rounds, type CommitTime } from './Rounds.js';
import { ScopeHooks } from './ScopeHooks.js';

/**
 * Decides when the `Rounds` run: as a rule when a digest ends, else when a `$destroy()` does, else in a microtask.
 *
 * Islands are compared after the digest, not in it. The model is stable by then, so each is compared
 * once however many passes the digest took, and no prop can keep a digest from ending.
 */
export class Scheduler {
  readonly hooks: ScopeHooks;
  readonly rounds: Rounds;
  private readonly departures: Departures;
  private readonly followUp: FollowUp;
  private readonly streak = new Streak(() => this.settle('now'));
  /** New islands that were linked outside any digest. */
  private readonly strays: Arriver[] = [];
  /** The islands that the last digest linked. */
  private readonly linked: Arriver[] = [];
  private awaitsDigest = false;
  private awaitsMicrotask = false;
  /** How many commits in a row React has made for us in its own time, each asked for by the one before. */
  private nestedCommits = 0;

  constructor(
    private readonly root: RootScope,
    private readonly tree: IslandTree,
    animations: Animations,
    options: FollowUpOptions,
  ) {
    const departures = new Departures(animations, () => this.commitUnmounts());
    const followUp = new FollowUp(root, options);
    const hooks = new ScopeHooks(root, {
      onDigest: (scope) => this.onDigest(scope),
      onDestroyed: () => this.onDestroyed(),
    });
    this.departures = departures;
    this.followUp = followUp;
    this.hooks = hooks;
    this.rounds = new Rounds({ root, tree, animations, departures, followUp, hooks, streak: this.streak });
    tree.onDrawn(() => this.onDrawn());
    // The first commit may come from a handler in a React root of the app's own, and need the spare root.
    later(restartLoopCount);
  }

  get isSettling(): boolean {
    return this.rounds.phase !== 'idle';
  }

  /** The *watch* step: something may have changed, and is compared when the digest ends. */
  enqueue(checker: Checker): void {
    this.awaitDigest();
    this.rounds.enqueue(checker);
  }

  /** Takes in an island that has just been linked. It gets a digest, unless the app runs one by itself. */
  arrive(island: Arriver): void {
    this.rounds.arrive(island);
    if (this.root.$$phase === '$digest') this.linked.push(island);
    if (this.root.$$phase) {
      // The app's first island may come in a digest that began before the hooks.
      if (this.followUp.cause.size === 0) this.followUp.cause.add(island.scope);
      this.enqueue(island);
    } else {
      this.strays.push(island);
      this.settleLater();
    }
  }

  /** Mounts islands that have waited, with no digest before. Printing may ask for that in the middle of one. */
  mountNow(islands: Arriver[]): void {
    this.interrupt(() => this.hooks.withoutDigestTimer(() => this.rounds.mount(islands)));
    if (this.root.$$asyncQueue.length > 0) this.followUp.owe();
    else this.followUp.takePrecaution([this.root]);
    this.settleLater();
  }

  /** Unmounts an island whose scope is being destroyed. */
  depart(island: Leaver, destroy: IAngularEvent): void {
    // The element is removed, or its leave animation started, only after the scope is destroyed.
    if (this.root.$$phase) this.departures.add(island, destroy);
    else island.unmount();
    this.commitAfterDestroy();
  }

  /** Commits when the running digest ends, or else now. */
  commit(): void {
    this.settle('with handler');
  }

  /** Commits when the running digest ends, or else the running `$destroy()`. */
  commitAfterDestroy(): void {
    if (this.root.$$phase) this.awaitDigest();
    else this.settleLater();
  }

  /** Empties the islands that have been unmounted at once, also in a digest. */
  commitUnmounts(): void {
    this.interrupt(() => this.rounds.commitUnmounts());
    if (!this.awaitsDigest) this.settleLater();
  }

  /** Digests the root scope in this settling, or else before the next paint. */
  digestLater(): void {
    this.followUp.owe();
    this.settleLater();
  }

  /** Says that the app's own code has run outside any digest. Where no digest led to that, the root scope gets one. */
  takePrecaution(): void {
    const { followUp } = this;
    const hasCause = this.isSettling && followUp.cause.size > 0;
    if (followUp.kind === 'none') followUp.takePrecaution(hasCause ? followUp.cause : [this.root]);
    this.settleLater();
  }

  private onDigest(scope: IScope): void {
    if (!this.awaitsDigest && !this.isSettling) this.followUp.cause.clear();
    this.followUp.cause.add(scope);
    if (this.root.$$phase) return;
    // The digest after `$onChanges` hooks runs what waits in `$applyAsync`. An app means that to come after the mount.
    const unmounted = this.linked.splice(0).filter(({ phase }) => phase === 'created');
    if (unmounted.length > 0 && this.root.$$applyAsyncQueue.length > 0)
      this.interrupt(() => this.rounds.mount(unmounted));
  }

  private onDestroyed(): void {
    if (this.awaitsMicrotask && (this.tree.pending || this.followUp.kind === 'owed')) this.commit();
  }

  /** Hears that a commit has reached the DOM. */
  private onDrawn(): void {
    if (this.isSettling) this.nestedCommits = 0;
    else if (this.nestedCommits++ === 0) {
      // React made the commit in its own time: after a handler, or after a commit of its own.
      later(() => {
        this.nestedCommits = 0;
        this.settle('now');
      });
    }
  }

  private awaitDigest(): void {
    const { root } = this;
    if (this.awaitsDigest || this.isSettling) return;
    this.awaitsDigest = true;
    const settle = (): void => this.commit();
    // What a task queues comes after all that the digest queued. So the first turn is before any animation
    // starts, the second after the `$onChanges` hooks, and the third after ngAnimate has removed what it can.
    root.$$postDigest(() => {
      root.$$postDigest(() => (this.departures.waiting ? root.$$postDigest(settle) : settle()));
      this.interrupt(() => this.rounds.enter());
    });
    // A digest that throws, as for `infdig`, runs none of these. To follow it up would only throw again.
    later(() => {
      if (!this.awaitsDigest || root.$$phase) return;
      this.followUp.cause.clear();
      this.settle('now');
    });
  }

  private settleLater(): void {
    if (this.awaitsMicrotask) return;
    this.awaitsMicrotask = true;
    later(() => {
      this.awaitsMicrotask = false;
      if (this.strays.splice(0).some(({ phase }) => phase === 'created')) this.followUp.owe();
      this.settle('now');
    });
  }

  /** For a commit outside the rounds, in the middle of AngularJS's own work. */
  private interrupt(commit: () => void): void {
    const { digests } = this.hooks;
    this.rounds.whileRunning(commit);
    // A component that calls `$apply` by itself runs the waiting post-digest tasks, ours too, while we cannot settle.
    if (this.awaitsDigest && this.hooks.digests !== digests) this.root.$$postDigest(() => this.commit());
  }

  private settle(time: CommitTime): void {
    const { root, tree, rounds, followUp } = this;
    if (this.isSettling) return;
    // zone.js may run a microtask in the middle of a digest.
    if (root.$$phase) return this.awaitDigest();
    if (!this.awaitsDigest) followUp.cause.clear();
    this.awaitsDigest = false;
    if (time === 'with handler' && !tree.drawing && hasNewCause()) {
      this.nestedCommits = 0;
      rounds.chain.end();
    }
    // Each of these goes on from here by itself, a little later.
    if (this.nestedCommits >= MAX_NESTED_COMMITS || this.streak.isTooLong) return followUp.takePrecaution();
    rounds.run(time);
    if (!tree.drawing && this.nestedCommits === 0) rounds.chain.end();
  }
}
