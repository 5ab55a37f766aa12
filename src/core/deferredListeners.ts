// From React 17 on, each portal's container gets about 140 listeners, which is most of an island's
// cost. React skips a container that bears its mark, so we set the mark ourselves, and have React
// listen for real when the first event heads there.
import { internalsEnabled } from './internals.js';
import { createRoot } from './reactDom.js';

/** Our value for React's mark. Its own is `true`. */
const DEFERRED = 1;

/**
 * What comes first to a container that has left the document's sight since it mounted: from a person,
 * a tool that fills in fields, a style, or a method such as `click()`. `hearDispatches` sees to the rest.
 * A start does not stand in for its end: Chromium queues an end only if the document has a listener by then.
 */
const FIRST_CONTACT =
  'pointerover focusin dragenter input change animationstart animationend transitionrun transitionend click submit reset';
const FIRST_CONTACT_TYPES = FIRST_CONTACT.split(' ');

type Marked = EventTarget & Record<string, unknown>;
type Zoned = EventTarget & { __zone_symbol__addEventListener?: EventTarget['addEventListener'] };

let eventTypes: Set<string> | undefined;
let listeningKey: string | undefined;
let rootKey: string | undefined;
let deferredCount = 0;

/** Learns React's event types and keys from a root that never renders. React 17 has no such root. */
function probeListening(): void {
  const probe = document.createElement('div');
  eventTypes = new Set();
  probe.addEventListener = (type: string) => eventTypes!.add(type);
  createRoot?.(probe);
  const find = (pattern: RegExp): string | undefined => Object.keys(probe).find((key) => pattern.test(key));
  rootKey = find(/^__reactContainer/);
  listeningKey = rootKey && find(/^_reactListening/);
  if (listeningKey) hearDispatches();
}

/** A script can dispatch any event in any tree, so we listen for it there just before. This stays for good. */
function hearDispatches(): void {
  Node.prototype.dispatchEvent = function (event) {
    if (deferredCount && eventTypes!.has(event.type)) listen(this.getRootNode(), [event.type]);
    return EventTarget.prototype.dispatchEvent.call(this, event);
  };
}

/** Goes around zone.js, which would run Angular's change detection at every move of the mouse. */
function listen(target: Zoned, types: string[] | Set<string>): void {
  // Each call names its method. Through `target[name]` or `call`, a mount's script takes a tenth longer.
  types.forEach((type) =>
    target.__zone_symbol__addEventListener
      ? target.__zone_symbol__addEventListener(type, wake, true)
      : target.addEventListener(type, wake, true),
  );
}

function wake(event: Event): void {
  for (const container of event.composedPath() as Marked[]) {
    if (!undeferListeners(container)) continue;
    let missed: EventListener | undefined;
    // A capture listener that is added to the current target does not get the current event.
    container.addEventListener = (
      type: string,
      listener: EventListener,
      options?: boolean | AddEventListenerOptions,
    ) => {
      EventTarget.prototype.addEventListener.call(container, type, listener, options);
      if (type === event.type && (options === true || (options as AddEventListenerOptions).capture)) missed = listener;
    };
    // Making a root is the one way to have React listen at once, even in the middle of a commit.
    createRoot!(container as unknown as Element);
    delete (container as Partial<EventTarget>).addEventListener;
    container[rootKey!] = null;
    if (container === event.currentTarget) missed?.(event);
  }
}

/** Spares a container in the document its listeners until an event needs them. Others get theirs from React. */
export function deferListeners(container: Node): void {
  const marked = container as unknown as Marked;
  if (!internalsEnabled() || container.getRootNode() !== document) return;
  if (!eventTypes) probeListening();
  if (!listeningKey || marked[listeningKey]) return;
  marked[listeningKey] = DEFERRED;
  // Without this, React adds an empty `onclick`, so that iOS sends clicks. Our own listener sees to that.
  marked._reactRootContainer = false;
  listen(container, FIRST_CONTACT_TYPES);
  if (!deferredCount++) listen(document, eventTypes!);
}

/** Takes our mark off, and returns whether it was there. */
export function undeferListeners(container: EventTarget): boolean {
  if ((container as Marked)[listeningKey!] !== DEFERRED) return false;
  (container as Marked)[listeningKey!] = false;
  if (!--deferredCount) eventTypes!.forEach((type) => document.removeEventListener(type, wake, true));
  return true;
}
