import type { CommonOptions } from './options.js';

/** A little ahead of the viewport, so that the remote is there when it scrolls in. */
const VISIBLE_MARGIN = '200px';

/** Calls `task` at the time that `when` names, and returns a function that calls it off. */
export function whenDue(
  when: CommonOptions['when'],
  element: Element | null,
  task: () => void,
): (() => void) | undefined {
  if (when === 'visible' && element) {
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        task();
      },
      { rootMargin: VISIBLE_MARGIN },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }
  if (when === 'idle') {
    // Safari has no requestIdleCallback.
    const canIdle = typeof requestIdleCallback === 'function';
    const handle = canIdle ? requestIdleCallback(task, { timeout: 2000 }) : window.setTimeout(task, 200);
    return () => (canIdle ? cancelIdleCallback(handle) : clearTimeout(handle));
  }
  task();
  return undefined;
}
