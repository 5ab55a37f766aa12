import type { IAngularEvent, IScope } from 'angular';
import { fault } from '../../core/errors.js';
import { isRendering } from '../../core/internals/isRendering.js';
import { batchState, hasNewCause } from '../../core/timing/commit.js';
import { later } from '../../core/timing/later.js';
import { isLastRound, MAX_NESTED_COMMITS } from '../../core/timing/rounds.js';
import { Streak } from '../../core/timing/Streak.js';
import type { IslandTree } from '../../core/tree/IslandTree.js';
import type { RootScope } from '../privateApi.js';
import { inOneLook } from '../watch/Recording.js';
import type { Animations } from './Animations.js';
import { Chain } from './Chain.js';
import type { Checker } from './Checker.js';
import { Departures, type Leaver } from './Departures.js';
import { FollowUp, type FollowUpKind } from './FollowUp.js';
import { ScopeHooks } from './ScopeHooks.js';

interface Arriver extends Checker {
  readonly container: Node;
  readonly scope: IScope;
  readonly phase: string;
}

/**
 * - `watching`: a digest has queued something, and the rest waits for its end.
 * - `settling`: the rounds of leave, compare, commit and follow up are running.
 * - `stopping`: the last round of a loop that does not end by itself.
 */
type Phase = 'idle' | 'watching' | 'settling' | 'stopping';

/**
 * Decides when AngularJS digests and React commits: see the timeline in docs/architecture.md.
 *
 * Islands are compared after the digest, not in it. The model is stable by then, so each is compared
 * once however many passes the digest took, and no prop can keep a digest from ending.
 */
export class Scheduler {
  readonly hooks: ScopeHooks;
  private phase: Phase = 'idle';
  private queue: Checker[] = [];
  /** New islands that an enter animation may want to measure. */
  private arrivals: Arriver[] = [];
  /** New islands that were linked outside any digest. */
  private readonly strays: Arriver[] = [];
  private readonly departures: Departures;
  private readonly followUp: FollowUp;
  private readonly chain = new Chain(
    () => this.digest(),
    (checker) => this.onRender(checker),
  );
  private readonly streak = new Streak(() => this.settle('now'));
  private settlesLater = false;
  /** How many commits in a row React has made for us in its own time, each asked for by the one before. */
  private nestedCommits = 0;

  constructor(
    private readonly root: RootScope,
    private readonly tree: IslandTree,
    private readonly animations: Animations,
    options: { readonly digestAfterRender?: boolean },
  ) {
    this.departures = new Departures(animations, () => this.commitUnmounts());
    this.followUp = new FollowUp(root, options);
    this.hooks = new ScopeHooks(root, {
      onDigest: (scope) => {
        if (this.phase === 'idle') this.followUp.cause.clear();
        this.followUp.cause.add(scope);
      },
      onDestroyed: () => this.settlesLater && tree.pending && this.commit(),
    });
    tree.onDrawn(() => this.onDrawn());
  }

  get isSettling(): boolean {
    return this.phase === 'settling' || this.phase === 'stopping';
  }

  get isStopping(): boolean {
    return this.phase === 'stopping';
  }

  /** The *watch* step: something may have changed, and is compared when the digest ends. */
  enqueue(checker: Checker): void {
    this.awaitDigest();
    if (checker.queued) return;
    checker.queued = true;
    this.queue.push(checker);
  }

  /** Takes in an island that has just been linked. It gets a digest, unless the app runs one by itself. */
  arrive(island: Arriver): void {
    const { cause } = this.followUp;
    if (this.animations.loaded) this.arrivals.push(island);
    if (this.root.$$phase) {
      // The app's first island may come in a digest that began before the hooks.
      if (cause.size === 0) cause.add(island.scope);
      return this.enqueue(island);
    }
    this.strays.push(island);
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

  /** Digests the root scope in this settling, or else before the next paint. */
  digestLater(): void {
    this.followUp.owe();
    this.settleLater();
  }

  /** Says that the app's own code has run outside any digest. Where no digest led to that, the root scope gets one. */
  takePrecaution(): void {
    const { followUp } = this;
    if (followUp.kind !== 'none') return;
    followUp.takePrecaution(this.isSettling && followUp.cause.size > 0 ? followUp.cause : [this.root]);
    this.settleLater();
  }

  private settleLater(): void {
    if (this.settlesLater) return;
    this.settlesLater = true;
    later(() => {
      this.settlesLater = false;
      if (this.strays.splice(0).some(({ phase }) => phase === 'created')) this.followUp.owe();
      this.settle('now');
    });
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
    if (this.phase !== 'idle') return;
    this.phase = 'watching';
    const settle = (): void => this.settle('with handler');
    // What a task queues comes after all that the digest queued. So the first turn is before any animation
    // starts, the second after the `$onChanges` hooks, and the third after ngAnimate has removed what it can.
    root.$$postDigest(() => {
      root.$$postDigest(() => (this.departures.waiting ? root.$$postDigest(settle) : settle()));
      this.enter();
    });
    // A digest that throws, as for `infdig`, runs none of these. To follow it up would only throw again.
    later(() => {
      if (this.phase !== 'watching' || root.$$phase) return;
      this.followUp.cause.clear();
      this.settle('now');
    });
  }

  /** The *enter* step: mounts the islands that an animation is about to measure, even inside a React handler. */
  private enter(): void {
    // A mount may link further islands.
    while (this.arrivals.length > 0) {
      const measured = this.arrivals.splice(0).filter(({ container }) => this.animations.mayMeasure(container));
      if (measured.length === 0) return;
      this.departures.leave();
      for (const island of measured) if (island.check(false)) this.chain.offer(island, false);
      this.followUp.takePrecaution();
      this.whileReactWorks(() => this.tree.commitNow());
    }
  }

  private commitUnmounts(): void {
    this.whileReactWorks(() => this.tree.commitUnmounts());
    if (this.phase === 'idle') this.settleLater();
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
    if (phase === 'watching' && !this.root.$$phase) this.root.$$postDigest(() => this.settle('with handler'));
  }

  /** Commits what is waiting: `now`, or in a React handler, `with handler`'s own state. */
  private settle(when: 'now' | 'with handler'): void {
    if (this.isSettling) return;
    // zone.js may run a microtask in the middle of a digest.
    if (this.root.$$phase) return this.awaitDigest();
    if (this.phase === 'idle') this.followUp.cause.clear();
    this.phase = 'idle';
    if (when === 'with handler' && !this.tree.drawing && hasNewCause()) {
      this.nestedCommits = 0;
      this.chain.end();
    }
    // Each of these goes on from here by itself, a little later.
    if (this.nestedCommits >= MAX_NESTED_COMMITS || this.streak.isTooLong) return this.followUp.takePrecaution();
    this.phase = 'settling';
    try {
      this.runRounds(when);
    } finally {
      this.phase = 'idle';
      if (!this.tree.drawing && this.nestedCommits === 0) this.chain.end();
    }
  }

  private runRounds(when: 'now' | 'with handler'): void {
    const { tree } = this;
    const start = Date.now();
    let followedUp: FollowUpKind = 'none';
    for (let round = 1; this.phase === 'settling'; round++) {
      if (isLastRound(round, start)) this.phase = 'stopping';
      this.departures.leave();
      this.compare(followedUp === 'precaution');
      this.commitRound(when);
      // The tree commits by itself when the render is over.
      if (isRendering()) return;
      tree.deliverErrors();
      followedUp = this.runFollowUp();
      const isAtRest = followedUp === 'none' && this.queue.length === 0 && !tree.pending;
      if (isAtRest && (tree.drawing || !this.chain.catchUp())) return;
    }
    this.unqueue(() => true);
  }

  /** The *compare* step. */
  private compare(steadyOnly: boolean): void {
    const { queue, chain } = this;
    const { drawing } = this.tree;
    this.queue = [];
    this.arrivals = [];
    inOneLook(() => {
      for (const checker of queue) {
        checker.queued = false;
        if (checker.check(steadyOnly)) chain.offer(checker, drawing && checker.stale);
      }
    });
    // What the digests of a trial change would only be tried again.
    if (chain.tryDoubts()) this.unqueue((checker) => chain.doubtsNext(checker));
  }

  private unqueue(goes: (checker: Checker) => boolean): void {
    this.queue = this.queue.filter((checker) => (checker.queued = !goes(checker)));
  }

  private onRender(checker: Checker): void {
    if (!this.isStopping) return;
    this.tree.report(fault(`${checker.describeChange()} changes with every render. Change it in an event.`));
  }

  /** The *commit* step. */
  private commitRound(when: 'now' | 'with handler'): void {
    const { root, tree } = this;
    if (!tree.pending) return;
    this.streak.extend();
    this.followUp.takePrecaution();
    const waiting = root.$$asyncQueue.length;
    // A spec would find the timer pending, and under ngReact there is none.
    this.hooks.withoutDigestTimer(() => (when === 'now' ? tree.commitNow() : tree.commit()));
    if (root.$$asyncQueue.length > waiting) this.followUp.owe();
  }

  /** The *follow up* step. Returns the kind of digest that it ran. */
  private runFollowUp(): FollowUpKind {
    const { followUp, tree } = this;
    if (followUp.kind === 'none' || (followUp.kind === 'precaution' && tree.drawing)) return 'none';
    if (this.hooks.isDestroying) {
      this.settleLater();
      return 'none';
    }
    const kind = followUp.take();
    this.digest();
    return kind;
  }

  private digest(): void {
    const { root, tree, followUp } = this;
    if (tree.destroyed) return;
    if (this.animations.loaded) root.$$postDigest(() => this.enter());
    try {
      // State that promise handlers set in this digest is then on screen when it returns.
      batchState(() => followUp.digest());
    } catch (error) {
      // To follow it up, or its report, would only throw again.
      tree.report(error);
      tree.deliverErrors();
      followUp.take();
      followUp.cause.clear();
    }
  }
}
