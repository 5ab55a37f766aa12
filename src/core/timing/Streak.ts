import { later } from './later.js';
import { isLastRound } from './rounds.js';
import { runInReactZone } from './zones.js';

/** Few pages commit so often in one task, so few commits cost a timer. */
const COMMITS_BEFORE_TIMER = 50;

/** Taken now, since a spec's mock clock would never end a streak. */
const startTimer = /* @__PURE__ */ (() => globalThis.setTimeout)();

/**
 * Counts the microtasks in a row that have led to a commit. An effect that asks for the next commit through a
 * settled promise never lets the task end, and so would freeze the page with no loop that could be stopped.
 */
export class Streak {
  private length = 0;
  private start = 0;
  private counted = false;

  /** `resume` is called in a later task, if the streak was too long. */
  constructor(private readonly resume: () => void) {}

  /** Whether the next commit must wait for `resume`. */
  get isTooLong(): boolean {
    return isLastRound(this.length, this.start);
  }

  /** Call this before a commit. */
  extend(): void {
    if (this.counted) return;
    this.counted = true;
    later(() => (this.counted = false));
    if (++this.length !== COMMITS_BEFORE_TIMER) return;
    this.start = Date.now();
    runInReactZone(() => startTimer(() => this.end()));
  }

  private end(): void {
    const { isTooLong } = this;
    this.length = 0;
    if (isTooLong) this.resume();
  }
}
