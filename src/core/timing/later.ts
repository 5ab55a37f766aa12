import { runInReactZone } from './zones.js';

/** Runs `task` when the current script ends, before the browser paints. That starts no change detection. */
export function later(task: () => void): void {
  runInReactZone(() => void Promise.resolve().then(task));
}
