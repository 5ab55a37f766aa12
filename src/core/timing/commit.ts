import { flushSync, unstable_batchedUpdates } from 'react-dom';
import { createRoot } from '../react/reactDom.js';
import { afterReactHandler, handledEvent, inReactHandler, isDiscrete } from './reactEvents.js';
import { asInClick, renderSpareRoot } from './spareRoot.js';
import { reactMajor } from '../react/reactVersion.js';
import { MAX_NESTED_COMMITS } from './rounds.js';
import { withoutWarnings } from '../react/warnings.js';
import { reactZone, type Runner } from './zones.js';

/** That `flushSync` must wait for React, which we allow for, and that a digest or a tick is not inside `act`. */
const FALSE_WARNINGS = /flushSync was called|inside a test was not wrapped in act/;

/**
 * Runs `update` and commits the React state that it sets before returning. Where React is already
 * committing, the state follows straight after.
 */
export function commitNow(update: () => void): void {
  let ran = false;
  withoutWarnings(FALSE_WARNINGS, () => {
    try {
      flushSync(() => {
        ran = true;
        update();
      });
    } catch (error) {
      // React has no way to ask whether it is busy. React 16 says so by throwing, and later ones by a warning.
      if (ran) throw error;
      update();
    }
  });
}

/**
 * For an update whose commit belongs in `zone`. From React 18 on it starts a microtask, which after a handler may make
 * that commit. Any other has nothing left to do, and in Angular's zone would start a digest that may commit again.
 */
export function forZone(zone: Runner, update: () => void): () => void {
  const runner = createRoot && !inReactHandler() ? reactZone : zone;
  return () => runner.run(update);
}

/**
 * React 18 and later take 50 commits in a row that leave work on one root for an endless loop, though each
 * may be another island's. A commit on another root starts the count anew. It takes any waiting state along.
 */
export function restartLoopCount(): void {
  if (createRoot) commitNow(() => reactZone.run(renderSpareRoot));
}

/** As `commitNow`, but inside a React event handler, the state is committed with the handler's own when it ends. */
export function commitWithHandler(update: () => void): void {
  // Before 18, that is just what a batch does.
  if (!createRoot) return unstable_batchedUpdates(update);
  if (!inReactHandler()) return commitNow(update);
  withoutWarnings(FALSE_WARNINGS, update);
  // React itself would wait for a microtask, and a script that has dispatched the event expects the result.
  afterReactHandler(restartLoopCount);
}

/** As `commitWithHandler`, but never as late as the caller's transition or `mousemove` would have it. */
export function commitUrgently(update: () => void): void {
  const event = createRoot && handledEvent();
  // React 18 cannot bring the state of a continuous event forward, and it matters more that props arrive with that.
  const canHurry = event && (reactMajor >= 19 || isDiscrete(event));
  commitWithHandler(canHurry ? () => asInClick(update) : update);
}

/** Runs `task`, and has the React state that it sets committed as `commitWithHandler` does. Before 18, React sees to that. */
export function batchState(task: () => void): void {
  if (createRoot) commitWithHandler(task);
  else task();
}

/**
 * Whether a commit that is asked for now has a new cause, and is not the echo of an effect of the last one. From
 * React 18 on, effects run in the flush of their commit, so there only a handler is sure to be new.
 */
export const hasNewCause = (): boolean => !createRoot || inReactHandler();

const joinCounts = new WeakMap<Event, number>();

/**
 * For hosts that otherwise commit later: whether to commit at once, so that new props render with the state of a
 * running handler. That commit's effects may count as part of the handler, so a long chain is left to finish later.
 */
export function joinsHandler(): boolean {
  const event = handledEvent();
  if (!event) return false;
  const count = joinCounts.get(event) ?? 0;
  joinCounts.set(event, count + 1);
  return count < MAX_NESTED_COMMITS;
}
