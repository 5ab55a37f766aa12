import { Picture } from '../watch/Picture.js';
import type { Checker } from './Checker.js';

/** One for the digest, and one for what the component made of that. Any further render needs a reason. */
const FREE_RENDERS = 2;

/** How long a value is watched for the clock's doing, in ms. */
const PATIENCE = { least: 2, most: 20 };

/** One checker's part in a chain. */
interface Trail {
  readonly checker: Checker;
  renders: number;
  /** What its last render got, and when. It is kept once the free renders are used up. */
  shown?: Picture;
  shownAt: number;
  /** Its values have stood still in a trial, which holds until it has rendered so often. */
  trustedUntil: number;
  /** A function or an instance that was only swapped is rendered once, when all else is at rest. */
  swap: 'none' | 'held' | 'rendered';
}

/** A change of data, of which it is not yet known whether the commit made it. */
interface Doubt {
  readonly trail: Trail;
  readonly found: Picture;
}

/** Those with a value that changes by itself. They get one free render, so that each digest need not find it out anew. */
const restless = new WeakSet<Checker>();

/** A mock clock stands still, so the turns are counted too. */
function letTimePass(ms: number): void {
  const end = performance.now() + ms;
  for (let turn = 0; turn < 1e6 && performance.now() < end; turn++);
}

/**
 * The commits that one digest leads to, each through the follow-up of the one before. It decides which changes
 * are worth a further commit: those that the last one made to data. See "Chains" in docs/architecture.md.
 */
export class Chain {
  private readonly trails = new Map<Checker, Trail>();
  private doubts: Doubt[] = [];

  constructor(
    private readonly digestAgain: () => void,
    private readonly onRender: (checker: Checker) => void,
  ) {}

  /** Takes a checker that has found a change. `joins` says that React has yet to draw its last render. */
  offer(checker: Checker, joins: boolean): void {
    const trail = this.trails.get(checker) ?? this.begin(checker);
    if (joins || !trail.shown) return this.render(trail, joins);
    const found = new Picture(checker.watches, trail.shown);
    if (!found.differsFrom(trail.shown)) trail.swap = trail.swap === 'rendered' ? 'rendered' : 'held';
    else if (trail.renders < trail.trustedUntil) this.render(trail);
    else this.doubts.push({ trail, found });
  }

  /**
   * Does again, with no commit, all else that could have changed the doubtful values: an evaluation, a digest,
   * and the passing of time. A change that stands through that is rendered. Returns whether there were doubts.
   */
  tryDoubts(): boolean {
    if (this.doubts.length === 0) return false;
    const roundTime = performance.now() - this.doubts[0].trail.shownAt;
    this.dropUnsteady();
    for (const ms of [0, Math.min(Math.max(2 * roundTime, PATIENCE.least), PATIENCE.most)]) {
      if (this.doubts.length === 0) break;
      letTimePass(ms);
      this.digestAgain();
      this.dropUnsteady();
    }
    for (const { trail } of this.doubts.splice(0)) {
      if (!restless.has(trail.checker)) trail.trustedUntil = 2 * trail.renders;
      this.render(trail);
    }
    return true;
  }

  /** Whether a further render of the checker needs a reason. */
  doubtsNext(checker: Checker): boolean {
    return !!this.trails.get(checker)?.shown;
  }

  /** Renders the swaps that were held back, and returns whether there were any. */
  catchUp(): boolean {
    const held = [...this.trails.values()].filter(({ swap }) => swap === 'held');
    for (const trail of held) {
      this.render(trail);
      trail.swap = 'rendered';
    }
    return held.length > 0;
  }

  end(): void {
    this.trails.clear();
  }

  private begin(checker: Checker): Trail {
    const trail: Trail = { checker, renders: 0, shown: undefined, shownAt: 0, trustedUntil: 0, swap: 'none' };
    this.trails.set(checker, trail);
    return trail;
  }

  private render(trail: Trail, joins = false): void {
    const { checker } = trail;
    checker.render();
    this.onRender(checker);
    trail.swap = 'none';
    if (!joins) trail.renders++;
    if (trail.renders < FREE_RENDERS && !restless.has(checker)) return;
    trail.shown = new Picture(checker.watches, trail.shown);
    trail.shownAt = performance.now();
  }

  private dropUnsteady(): void {
    this.doubts = this.doubts.filter(({ trail: { checker, shown }, found }) => {
      checker.check(true);
      const again = new Picture(checker.watches, shown);
      if (again.differsFrom(found)) restless.add(checker);
      else restless.delete(checker);
      return found.differsFrom(shown!, again);
    });
  }
}
