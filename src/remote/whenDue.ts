import { describe } from '../core/errors.js';
import type { When } from './options.js';
import { refuseOptions } from './RemoteError.js';

/** A little ahead of the viewport, so that the remote is there when it scrolls in. */
const VISIBLE_MARGIN = '200px';

const NAMES = ['mount', 'visible', 'idle', 'interaction'];

type Cancel = () => void;

/** The event that `when` names, if it names one. */
export function eventOf(when?: When): string | undefined {
  const event = (when as { event?: unknown } | undefined)?.event;
  return typeof event === 'string' && event ? event : undefined;
}

export function checkWhen(url: string, when: When = 'mount'): void {
  if (NAMES.includes(when as string) || eventOf(when)) return;
  refuseOptions(url, `when is ${describe(when)}, not "${NAMES.join('", "')}" or { event: name }`);
}

function whenVisible(element: Element, task: () => void): Cancel {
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

function whenIdle(task: () => void): Cancel {
  // Safari has no requestIdleCallback.
  const canIdle = typeof requestIdleCallback === 'function';
  const handle = canIdle ? requestIdleCallback(task, { timeout: 2000 }) : window.setTimeout(task, 200);
  return () => (canIdle ? cancelIdleCallback(handle) : clearTimeout(handle));
}

/** It captures, and so also hears what does not bubble. */
function whenHeard(target: EventTarget, types: string[], task: () => void): Cancel {
  const cancel = (): void => types.forEach((type) => target.removeEventListener(type, listener, true));
  const listener = (): void => {
    cancel();
    task();
  };
  for (const type of types) target.addEventListener(type, listener, true);
  return cancel;
}

/** Calls `task` at the time that `when` names, and returns a function that calls it off. */
export function whenDue(when: When | undefined, element: Element | null, task: () => void): Cancel | undefined {
  const event = eventOf(when);
  if (event) return whenHeard(window, [event], task);
  if (when === 'interaction' && element) return whenHeard(element, ['pointerover', 'mouseover', 'focusin'], task);
  if (when === 'visible' && element) return whenVisible(element, task);
  if (when === 'idle') return whenIdle(task);
  task();
  return undefined;
}
