import { fault } from '../../core/errors.js';
import { isRendering } from '../../core/internals/isRendering.js';
import { batchState } from '../../core/timing/commit.js';
import { isLastRound } from '../../core/timing/rounds.js';
import type { Streak } from '../../core/timing/Streak.js';
import type { IslandTree } from '../../core/tree/IslandTree.js';
import type { RootScope } from '../privateApi.js';
import { inOneLook } from '../watch/Recording.js';
import type { Animations } from './Animations.js';
import { Chain } from './Chain.js';
import type { Arriver, Checker } from './Checker.js';
import type { Departures } from './Departures.js';
import type { FollowUp, FollowUpKind } from './FollowUp.js';
import type { ScopeHooks } from './ScopeHooks.js';

/** In a React handler, a commit as a rule waits for the handler's own state. */
export type CommitTime = 'now' | 'with handler';

/** What the steps work with. */
interface Parts {
  readonly root: RootScope;
  readonly tree: IslandTree;
  readonly animations: Animations;
  readonly departures: Departures;
  readonly followUp: FollowUp;
  readonly hooks: ScopeHooks;
  readonly streak: Streak;
}

/** The steps that come after a digest, repeated until nothing is left to do: see the timeline in docs/architecture.md. */
export class Rounds {
  /** `stopping` is the last round of a loop that does not end by itself. */
  phase: 'idle' | 'running' | 'stopping' = 'idle';
  readonly chain = new Chain(
    () => this.digest('precaution'),
    (checker) => this.onRender(checker),
  );
  private queue: Checker[] = [];
  /** New islands that an enter animation may want to measure. */
  private arrivals: Arriver[] = [];

  constructor(private readonly parts: Parts) {}

  enqueue(checker: Checker): void {
    if (checker.queued) return;
    checker.queued = true;
    this.queue.push(checker);
  }

  arrive(island: Arriver): void {
    if (this.parts.animations.loaded) this.arrivals.push(island);
  }

  /** The *enter* step: mounts the islands that an animation is about to measure, even inside a React handler. */
  enter(): void {
    const { animations } = this.parts;
    // A mount may link further islands.
    while (this.arrivals.length > 0) {
      const measured = this.arrivals.splice(0).filter(({ container }) => animations.mayMeasure(container));
      if (measured.length === 0) return;
      this.mount(measured);
    }
  }

  /** Mounts new islands ahead of the rounds. */
  mount(islands: Arriver[]): void {
    const { departures, followUp, tree } = this.parts;
    departures.leave();
    for (const island of islands) if (island.check(false)) this.chain.offer(island, false);
    followUp.takePrecaution();
    this.whileRunning(() => tree.commitNow());
  }

  /** Unmounts the islands whose elements AngularJS is about to remove. */
  commitUnmounts(): void {
    this.withoutDigestTimer(() => this.parts.tree.commitUnmounts());
  }

  run(time: CommitTime): void {
    this.whileRunning(() => this.repeat(time));
  }

  /** While `task` runs, no callback starts a digest of its own. */
  whileRunning(task: () => void): void {
    const { phase } = this;
    this.phase = 'running';
    try {
      task();
    } finally {
      this.phase = phase;
    }
  }

  private repeat(time: CommitTime): void {
    const { tree, departures } = this.parts;
    const start = Date.now();
    let followedUp: FollowUpKind = 'none';
    for (let round = 1; this.phase === 'running'; round++) {
      if (isLastRound(round, start)) this.phase = 'stopping';
      departures.leave();
      this.compare(followedUp === 'precaution');
      this.commit(time);
      // The tree commits by itself when the render is over.
      if (isRendering()) return;
      tree.deliverErrors();
      followedUp = this.followUp();
      const isAtRest = followedUp === 'none' && this.queue.length === 0 && !tree.pending;
      if (isAtRest && (tree.drawing || !this.chain.catchUp())) return;
    }
    this.unqueue(() => true);
  }

  /** The *compare* step. */
  private compare(steadyOnly: boolean): void {
    const { queue, chain } = this;
    const { drawing } = this.parts.tree;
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
    for (const checker of this.queue) checker.queued = !goes(checker);
    this.queue = this.queue.filter(({ queued }) => queued);
  }

  private onRender(checker: Checker): void {
    if (this.phase !== 'stopping') return;
    this.parts.tree.report(fault(`${checker.describeChange()} changes with every render. Change it in an event.`));
  }

  /** The *commit* step. */
  private commit(time: CommitTime): void {
    const { tree, followUp, streak } = this.parts;
    if (!tree.pending) return;
    streak.extend();
    followUp.takePrecaution();
    this.withoutDigestTimer(() => (time === 'now' ? tree.commitNow() : tree.commit()));
  }

  /** The follow-up runs what a commit gives to `$evalAsync`. A spec would find a timer pending, and ngReact leaves none. */
  private withoutDigestTimer(commit: () => void): void {
    const { root, followUp, hooks } = this.parts;
    const waiting = root.$$asyncQueue.length;
    hooks.withoutDigestTimer(commit);
    if (root.$$asyncQueue.length > waiting) followUp.owe();
  }

  /** The *follow up* step. Returns the kind of digest that it ran. */
  private followUp(): FollowUpKind {
    const { followUp, tree, hooks } = this.parts;
    const { kind } = followUp;
    const mustWait = hooks.isDestroying || (kind === 'precaution' && tree.drawing);
    if (kind === 'none' || mustWait) return 'none';
    followUp.take();
    this.digest(kind);
    return kind;
  }

  private digest(kind: FollowUpKind): void {
    const { root, tree, followUp, animations } = this.parts;
    if (tree.destroyed) return;
    if (animations.loaded) root.$$postDigest(() => this.enter());
    try {
      // State that promise handlers set in this digest is then on screen when it returns.
      batchState(() => followUp.digest(kind));
    } catch (error) {
      tree.report(error);
      tree.deliverErrors();
      // To follow it up, or its report, would only throw again.
      followUp.cancel();
    }
  }
}
