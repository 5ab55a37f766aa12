import { DUE_TIMES, type Cancel, type DueTime } from '../core/due/times.js';
import { whenDue, whenHeard } from '../core/due/whenDue.js';
import { describe } from '../core/errors.js';
import type { When } from './options.js';
import { refuseOptions } from './RemoteError.js';

/** The event that `when` names, if it names one. */
export function eventOf(when?: When): string | undefined {
  const event = (when as { event?: unknown } | undefined)?.event;
  return typeof event === 'string' && event ? event : undefined;
}

export function checkWhen(url: string, when: When = 'mount'): void {
  if (DUE_TIMES.includes(when as DueTime) || eventOf(when)) return;
  refuseOptions(url, `when is ${describe(when)}, not "${DUE_TIMES.join('", "')}" or { event: name }`);
}

/** Calls `task` at the time that `when` names, and returns a function that calls it off. */
export function whenToLoad(when: When | undefined, element: Element | null, task: () => void): Cancel | undefined {
  const event = eventOf(when);
  return event ? whenHeard(window, [event], task) : whenDue(when as DueTime | undefined, element, task);
}
