// React marks a container on which it listens, and skips one that bears the mark. This file alone knows how.
import { hookMethod } from '../dom/hookMethod.js';
import { createRoot } from '../react/reactDom.js';
import { runInReactZone } from '../timing/zones.js';

/** Our value for React's mark. Its own is `true`, and another copy of this package has another. */
const DEFERRED = Symbol('deferred');

type Marked = EventTarget & Record<string, unknown>;

/** The event types that React listens for on a container, and the keys that it sets there. */
export interface ReactListening {
  eventTypes: Set<string>;
  listeningKey: string;
  rootKey: string;
}

let probed: ReactListening | 'unsupported' | undefined;

/** How this React listens, if it does so in the way that we know. React 16 and 17 do not. */
export function reactListening(): ReactListening | undefined {
  probed ??= probe();
  return probed === 'unsupported' ? undefined : probed;
}

/** Watches React set up a root that never renders. */
function probe(): ReactListening | 'unsupported' {
  const element = document.createElement('div');
  const eventTypes = new Set<string>();
  element.addEventListener = (type: string) => eventTypes.add(type);
  runInReactZone(() => createRoot?.(element));
  const keys = Object.keys(element);
  const rootKey = keys.find((key) => key.startsWith('__reactContainer'));
  const listeningKey = keys.find((key) => key.startsWith('_reactListening'));
  return rootKey && listeningKey ? { eventTypes, listeningKey, rootKey } : 'unsupported';
}

/** Whether a container bears the mark, React's or ours. */
export function isMarked(container: EventTarget, { listeningKey }: ReactListening): boolean {
  return !!(container as Marked)[listeningKey];
}

export function isMarkedByUs(container: EventTarget, { listeningKey }: ReactListening): boolean {
  return (container as Marked)[listeningKey] === DEFERRED;
}

/** Has React believe that it listens on the container already. */
export function mark(container: EventTarget, { listeningKey }: ReactListening): void {
  const marked = container as Marked;
  marked[listeningKey] = DEFERRED;
  // Without this, React adds an empty `onclick`, so that iOS sends clicks. Our own listener sees to that.
  marked._reactRootContainer ??= false;
}

export function unmark(container: EventTarget, { listeningKey }: ReactListening): void {
  const marked = container as Marked;
  if (marked._reactRootContainer === false) delete marked._reactRootContainer;
  delete marked[listeningKey];
}

/** Making a root is the one way to have React listen at once, even in the middle of a commit. */
export function makeReactListen(container: EventTarget, { rootKey }: ReactListening): void {
  createRoot!(container as Element);
  delete (container as Marked)[rootKey];
}

/** For an event that is at the container now. The DOM would not give it to a capture listener that is added so late. */
export function makeReactListenAndCatchUp(container: EventTarget, react: ReactListening, event: Event): void {
  let missedListener: EventListener | undefined;
  const unhook = hookMethod(container, 'addEventListener', (addEventListener) => (type, listener, options) => {
    const captures = typeof options === 'object' ? options.capture : options;
    if (captures && type === event.type) missedListener = listener as EventListener;
    addEventListener.call(container, type, listener, options);
  });
  try {
    makeReactListen(container, react);
  } finally {
    unhook();
  }
  missedListener?.(event);
}
