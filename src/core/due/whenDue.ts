import type { Cancel, DueTime } from './times.js';
import { whenVisible } from './whenVisible.js';

/** All that waits for idle time shares one callback, and so one commit. */
const idleTasks = new Set<() => void>();

function runIdleTasks(): void {
  const tasks = [...idleTasks];
  idleTasks.clear();
  for (const task of tasks) task();
}

function whenIdle(task: () => void): Cancel {
  if (idleTasks.size === 0) {
    // Safari has no requestIdleCallback.
    if (typeof requestIdleCallback === 'function') requestIdleCallback(runIdleTasks, { timeout: 2000 });
    else setTimeout(runIdleTasks, 200);
  }
  idleTasks.add(task);
  return () => void idleTasks.delete(task);
}

/** It captures, and so also hears what does not bubble. */
export function whenHeard(target: EventTarget, types: string[], task: (event: Event) => void): Cancel {
  const cancel = (): void => types.forEach((type) => target.removeEventListener(type, listener, true));
  const listener = (event: Event): void => {
    cancel();
    task(event);
  };
  for (const type of types) target.addEventListener(type, listener, true);
  return cancel;
}

/** Not so in jsdom. */
export const canSeeViewport = (): boolean => typeof IntersectionObserver === 'function';

/** Calls `task` at that time, and returns a function that calls it off. */
export function whenDue(time: DueTime | undefined, element: Element | null, task: () => void): Cancel | undefined {
  if (time === 'interaction' && element) return whenHeard(element, ['pointerover', 'mouseover', 'focusin'], task);
  if (time === 'visible' && element && canSeeViewport()) return whenVisible(element, task);
  if (time === 'idle') return whenIdle(task);
  task();
  return undefined;
}
