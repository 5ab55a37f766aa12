import type { IAngularEvent } from 'angular';
import { batchState, hasNewCause } from '../../core/timing/commit.js';
import { fault } from '../../core/errors.js';
import { isRendering } from '../../core/internals/isRendering.js';
import type { IslandTree } from '../../core/tree/IslandTree.js';
import { later } from '../../core/timing/later.js';
import { isLastRound, MAX_NESTED_COMMITS } from '../../core/timing/rounds.js';
import { afterBroadcast, withoutDigestTimer, type RootScope } from '../privateApi.js';
import { inOneLook } from '../watch/Recording.js';
import type { Animations } from './Animations.js';
import { Departures, type Leaver } from './Departures.js';
import type { UpgradeZone } from './UpgradeZone.js';

/** Something that compares its expressions once after each digest that visited its scope. */
export interface Checker {
  queued: boolean;
  /** Returns the name of what changed, if anything did. `steadyOnly` passes over values that differ at every look. */
  check(steadyOnly: boolean): string | undefined;
  label(): string;
}

type Arriver = Checker & { readonly container: Node };

/**
 * - `watching`: a digest has queued something, and the rest waits for its end.
 * - `settling`: the rounds of leave, compare, commit and follow up are running.
 * - `stopping`: the last round of a loop that does not end by itself.
 */
type Phase = 'idle' | 'watching' | 'settling' | 'stopping';

/**
 * Whether a digest must follow. It is `owed` once a wrapped callback has run. After any other commit it is a
 * `precaution`, since a lifecycle method can change the model in ways that we cannot see.
 */
type FollowUp = 'none' | 'precaution' | 'owed';

/** What a settling comes after. A `request` is one outside any digest, as when a scope is destroyed. */
type Cause = 'digest' | 'aborted digest' | 'request' | 'microtask';

/**
 * Decides when AngularJS digests and React commits: see the timeline in docs/architecture.md.
 *
 * Islands are compared after the digest, not in it. The model is stable by then, so each is compared
 * once however many passes the digest took, and no prop can keep a digest from ending.
 */
export class Scheduler {
  private phase: Phase = 'idle';
  private followUp: FollowUp = 'none';
  private queue: Checker[] = [];
  /** New islands that an enter animation may want to measure. */
  private arrivals: Arriver[] = [];
  private readonly departures: Departures;
  private readonly awaitedBroadcasts = new WeakSet<IAngularEvent>();
  /** How many commits in a row React has made for us in its own time, each asked for by the one before. */
  private nestedCommits = 0;

  constructor(
    private readonly root: RootScope,
    private readonly tree: IslandTree,
    private readonly animations: Animations,
    private readonly zone: UpgradeZone,
  ) {
    this.departures = new Departures(animations, () => this.commitUnmounts());
    tree.onDrawn(() => this.onDrawn());
  }

  /** The *watch* step: something may have changed, and is compared when the digest ends. */
  enqueue(checker: Checker): void {
    this.awaitDigest();
    if (checker.queued) return;
    checker.queued = true;
    this.queue.push(checker);
  }

  /** Takes in an island that has just been linked. One that is linked outside any digest gets one. */
  arrive(island: Arriver): void {
    this.zone.notice();
    if (this.animations.loaded) this.arrivals.push(island);
    if (this.root.$$phase) this.enqueue(island);
    else this.digestLater();
  }

  /** Unmounts an island whose scope is being destroyed. */
  depart(island: Leaver, destroy: IAngularEvent): void {
    // The element is removed, or its leave animation started, only after the scope is destroyed.
    if (this.root.$$phase) this.departures.add(island, destroy);
    else island.unmount();
    this.commit(destroy);
  }

  /** Commits when the running digest ends, or else now, or when the given `$destroy` is complete. */
  commit(destroy?: IAngularEvent): void {
    if (this.root.$$phase) this.awaitDigest();
    else if (destroy) this.awaitBroadcast(destroy);
    else this.settle('request');
  }

  /** Calls `task`, and sees to it that a digest follows. Calls made while React works for us share one. */
  apply<Result>(task: () => Result): Result {
    if (this.root.$$phase || this.tree.destroyed) return this.zone.run(task);
    if (!this.isSettling() && !isRendering()) return this.zone.run(() => this.root.$apply(task));
    // An effect that went on would leave its island behind the model. A render needs its result.
    if (this.phase === 'stopping' && !isRendering()) return undefined as Result;
    this.digestLater();
    return this.zone.run(task);
  }

  /** Digests in this settling, or else before the next paint. */
  digestLater(): void {
    if (this.followUp !== 'owed') later(() => this.settle('microtask'));
    this.followUp = 'owed';
  }

  /** Hears that a commit has reached the DOM. */
  private onDrawn(): void {
    if (this.isSettling()) {
      this.nestedCommits = 0;
      this.takePrecaution();
    } else if (this.nestedCommits++ === 0) {
      // React made the commit in its own time: after a handler, or after a commit of its own.
      later(() => {
        this.nestedCommits = 0;
        this.takePrecaution();
        this.settle('microtask');
      });
    }
  }

  private isSettling(): boolean {
    return this.phase === 'settling' || this.phase === 'stopping';
  }

  private takePrecaution(): void {
    if (this.followUp === 'none') this.followUp = 'precaution';
  }

  private awaitDigest(): void {
    const { root } = this;
    if (this.phase !== 'idle') return;
    this.phase = 'watching';
    const settle = (): void => this.settle('digest');
    // What a task queues comes after all that the digest queued. So the first turn is before any animation
    // starts, the second after the `$onChanges` hooks, and the third after ngAnimate has removed what it can.
    root.$$postDigest(() => {
      root.$$postDigest(() => (this.departures.waiting ? root.$$postDigest(settle) : settle()));
      this.enter();
    });
    // A digest that throws, as for `infdig`, runs none of these.
    later(() => {
      if (this.phase === 'watching') this.settle('aborted digest');
    });
  }

  private awaitBroadcast(destroy: IAngularEvent): void {
    if (this.awaitedBroadcasts.has(destroy)) return;
    this.awaitedBroadcasts.add(destroy);
    afterBroadcast(destroy, () => this.settle('request'));
    // An older copy of this package puts its own task in the place of ours.
    later(() => this.settle('microtask'));
  }

  /** The *enter* step: mounts the islands that an animation is about to measure, even inside a React handler. */
  private enter(): void {
    // A mount may link further islands.
    while (this.arrivals.length > 0) {
      const measured = this.arrivals.splice(0).filter(({ container }) => this.animations.mayMeasure(container));
      if (measured.length === 0) return;
      this.departures.leave();
      for (const island of measured) island.check(false);
      this.whileReactWorks(() => this.tree.commitNow());
    }
  }

  private commitUnmounts(): void {
    this.whileReactWorks(() => this.tree.commitUnmounts());
    if (this.phase === 'idle') later(() => this.settle('microtask'));
  }

  /** For a commit outside the rounds, in the middle of AngularJS's own work, where no callback may start a digest. */
  private whileReactWorks(commit: () => void): void {
    const { phase } = this;
    this.phase = 'settling';
    try {
      commit();
    } finally {
      this.phase = phase;
    }
    // A clean-up that calls `$apply` by itself runs the waiting post-digest tasks, ours too, while we cannot settle.
    if (phase === 'watching' && !this.root.$$phase) this.root.$$postDigest(() => this.settle('digest'));
  }

  private settle(cause: Cause): void {
    if (this.isSettling()) return;
    // zone.js may run a microtask in the middle of a digest.
    if (this.root.$$phase) return this.awaitDigest();
    this.phase = 'idle';
    if (!this.tree.drawing && hasNewCause()) this.nestedCommits = 0;
    // The microtask that `onDrawn` has queued goes on from here.
    if (this.nestedCommits >= MAX_NESTED_COMMITS) return;
    this.phase = 'settling';
    try {
      this.runRounds(cause);
    } finally {
      this.phase = 'idle';
    }
    this.tree.deliverErrors();
  }

  private runRounds(cause: Cause): void {
    const start = Date.now();
    let followedUp: FollowUp = 'none';
    for (let round = 1; this.phase === 'settling'; round++) {
      if (isLastRound(round, start)) this.phase = 'stopping';
      this.departures.leave();
      inOneLook(() => this.compare(followedUp === 'precaution'));
      this.commitRound(cause);
      followedUp = this.runFollowUp(cause);
      if (followedUp === 'none' && this.queue.length === 0 && !this.tree.pending) return;
      // The tree commits by itself when the render is over.
      if (isRendering()) return;
    }
    for (const checker of this.queue.splice(0)) checker.queued = false;
  }

  /** The *compare* step. */
  private compare(steadyOnly: boolean): void {
    const { queue } = this;
    this.queue = [];
    this.arrivals = [];
    for (const checker of queue) {
      checker.queued = false;
      const changed = checker.check(steadyOnly);
      if (changed && this.phase === 'stopping') {
        this.tree.report(fault(`"${changed}" of ${checker.label()} changes with every render. Change it in an event.`));
      }
    }
  }

  /** The *commit* step. */
  private commitRound(cause: Cause): void {
    const { root, tree } = this;
    if (!tree.pending) return;
    const startedPromises = withoutDigestTimer(root, () => (cause === 'microtask' ? tree.commitNow() : tree.commit()));
    if (startedPromises) this.followUp = 'owed';
  }

  /** The *follow up* step. Returns the kind of digest that it ran. */
  private runFollowUp(cause: Cause): FollowUp {
    const { root, followUp } = this;
    if (followUp === 'none' || isRendering()) return 'none';
    if (followUp === 'precaution' && cause === 'request') {
      // Whoever calls `$destroy()` expects no digest of it.
      later(() => this.settle('microtask'));
      return 'none';
    }
    this.followUp = 'none';
    // A digest that was aborted would only throw again.
    if (this.tree.destroyed || (followUp === 'precaution' && cause === 'aborted digest')) return 'none';
    if (this.animations.loaded) root.$$postDigest(() => this.enter());
    try {
      // State that promise handlers set in this digest is then on screen when it returns.
      batchState(() => root.$digest());
    } catch (error) {
      this.tree.report(error);
    }
    return followUp;
  }
}
