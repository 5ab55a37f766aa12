// An event crosses as plain data, and gets methods again where it arrives.

import type { Props } from '../core/props/component.js';

const EVENT_FIELDS = 'type key code button clientX clientY deltaX deltaY altKey ctrlKey metaKey shiftKey'.split(' ');
const TARGET_FIELDS = 'id name type value checked'.split(' ');
const TARGETS = ['target', 'currentTarget'];

/** The real events of the call that is being sent. A handler in the same page runs in time to act on them. */
let live: Event[] = [];

const pick = (from: unknown, keys: string[]): object =>
  Object.fromEntries(
    keys
      .map((key) => [key, (Object(from) as Props)[key]])
      .filter(([, value]) => value !== undefined && Object(value) !== value),
  );

/** A React or DOM event as the plain data that handlers usually read. */
export function reduceEvent(event: Event): object {
  const [target, currentTarget] = [event.target, event.currentTarget].map((node) => pick(node, TARGET_FIELDS));
  return { ...pick(event, EVENT_FIELDS), target, currentTarget };
}

/** Such a submit would only reload the page that draws, before the handler could say no. */
function submitsNowhere(event: Event & { nativeEvent?: Event }): boolean {
  const { type, target, submitter } = (event.nativeEvent ?? event) as SubmitEvent;
  return (
    type === 'submit' &&
    !!(target as Element | null)?.matches?.('form:not([action], [method])') &&
    !submitter?.matches('[formaction], [formmethod]')
  );
}

/** Runs `send`, which sends a call that has these events among its arguments. */
export function withEvents(events: Event[], send: () => void): void {
  for (const event of events) if (submitsNowhere(event)) event.preventDefault();
  const outer = live;
  live = events;
  try {
    send();
  } finally {
    live = outer;
  }
}

/** The format has no mark for an event, so one is known by its fields. */
const isReducedEvent = (data: Props): boolean =>
  typeof data.type === 'string' &&
  TARGETS.every((key) => data[key] && typeof data[key] === 'object') &&
  Object.keys(data).every((key) => EVENT_FIELDS.includes(key) || TARGETS.includes(key));

/** Gives a reduced event its methods, which are not enumerable. Other data stays as it is. */
export function reviveEvent(data: Props): Props {
  if (!isReducedEvent(data)) return data;
  const real = live.find(({ type }) => type === data.type);
  const whileLive = (): Event | undefined => live.find((event) => event === real);
  let stopped = false;
  const stopPropagation = (): void => {
    stopped = true;
    whileLive()?.stopPropagation();
  };
  const members = {
    nativeEvent: data,
    defaultPrevented: false,
    preventDefault() {
      data.defaultPrevented = true;
      whileLive()?.preventDefault();
    },
    stopPropagation,
    stopImmediatePropagation: stopPropagation,
    isDefaultPrevented: () => data.defaultPrevented,
    isPropagationStopped: () => stopped,
    persist() {},
    isPersistent: () => true,
    composedPath: () => [],
    getModifierState: (key: string) => !!data[key === 'Control' ? 'ctrlKey' : `${key.toLowerCase()}Key`],
  };
  for (const [key, value] of Object.entries(members)) Object.defineProperty(data, key, { value, writable: true });
  return data;
}
