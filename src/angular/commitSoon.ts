import { commitNow, restartLoopCount } from '../core/timing/commit.js';
import { isRendering } from '../core/internals/isRendering.js';
import { later } from '../core/timing/later.js';
import { MAX_NESTED_COMMITS } from '../core/timing/rounds.js';
import { runInReactZone } from '../core/timing/zones.js';

const waiting = new Set<() => void>();

/**
 * Runs `update` when the current script ends, and commits the state that it sets at once, with that of all others.
 * React by itself would take a further task, and `whenStable()` would not wait for that.
 */
export function commitSoon(update: () => void): void {
  if (waiting.size === 0) later(commitWaiting);
  waiting.add(update);
}

function commitWaiting(): void {
  // An effect may set a further signal.
  for (let round = 0; round < MAX_NESTED_COMMITS && waiting.size > 0 && !isRendering(); round++) {
    const updates = [...waiting];
    waiting.clear();
    commitNow(() => updates.forEach((update) => update()));
  }
  restartLoopCount();
  // A chain that goes on must not hold the page.
  if (waiting.size > 0) runInReactZone(() => setTimeout(commitWaiting));
}
