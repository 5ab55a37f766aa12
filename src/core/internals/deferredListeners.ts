// From React 17 on, each portal's container gets about 140 listeners, which is most of an island's cost.
// A deferred container gets none until the first event heads there. That event wakes it.
import { hookMethod } from '../dom/hookMethod.js';
import { internalsEnabled } from './switch.js';
import {
  isMarked,
  isMarkedByUs,
  makeReactListen,
  makeReactListenAndCatchUp,
  mark,
  reactListening,
  unmark,
  type ReactListening,
} from './listeningMark.js';
import { listenUnzoned, type Runner } from '../timing/zones.js';

/**
 * What comes first to a container that has left the document's sight since it mounted: from a person,
 * a tool that fills in fields, a style, or a method such as `click()`. `hookDispatchEvent` sees to the rest.
 * A start does not stand in for its end: Chromium queues an end only if the document has a listener by then.
 */
const FIRST_CONTACT_TYPES = [
  'pointerover',
  'focusin',
  'dragenter',
  'input',
  'change',
  'animationstart',
  'animationend',
  'transitionrun',
  'transitionend',
  'click',
  'submit',
  'reset',
];

type EventTypes = string[] | Set<string>;

/** The zone in which a container's listeners belong. */
type ZoneOf = (container: EventTarget) => Runner;

/** Our watch on the page, which lasts while any container is deferred. */
interface Watch {
  readonly react: ReactListening;
  readonly zoneOf: ZoneOf;
  readonly unhookDispatchEvent: () => void;
  deferredCount: number;
}

let watch: Watch | undefined;

/** Spares a container in the document its listeners until an event needs them. Others get theirs from React. */
export function deferListeners(container: Node, zoneOf: ZoneOf): void {
  if (!internalsEnabled() || container.getRootNode() !== document) return;
  const react = reactListening();
  if (!react || isMarked(container, react)) return;
  mark(container, react);
  listen(container, FIRST_CONTACT_TYPES);
  watch ??= startWatch(react, zoneOf);
  watch.deferredCount++;
}

/** Undoes `deferListeners`, for a container whose island has gone. */
export function undeferListeners(container: Node): void {
  if (!watch || !isMarkedByUs(container, watch.react)) return;
  // A removed element nearly always takes its listeners with it, and to remove them would slow a list's destruction.
  if (container.isConnected) stopListening(container, FIRST_CONTACT_TYPES);
  forget(container, watch);
}

function startWatch(react: ReactListening, zoneOf: ZoneOf): Watch {
  listen(document, react.eventTypes);
  return { react, zoneOf, unhookDispatchEvent: hookDispatchEvent(react), deferredCount: 0 };
}

function endWatch({ react, unhookDispatchEvent }: Watch): void {
  stopListening(document, react.eventTypes);
  unhookDispatchEvent();
  watch = undefined;
}

function forget(container: EventTarget, current: Watch): void {
  unmark(container, current.react);
  current.deferredCount--;
  if (current.deferredCount === 0) endWatch(current);
}

/** Has React listen on a target, if that is a deferred container. `event` is the one under way, if any. */
function wake(target: EventTarget, event?: Event): void {
  if (!watch || !isMarkedByUs(target, watch.react)) return;
  const { react, zoneOf } = watch;
  stopListening(target, FIRST_CONTACT_TYPES);
  forget(target, watch);
  zoneOf(target).run(() => {
    if (event?.currentTarget === target) makeReactListenAndCatchUp(target, react, event);
    else makeReactListen(target, react);
  });
}

function wakeAlongPath(event: Event): void {
  for (const target of event.composedPath()) wake(target, event);
}

/**
 * A script can dispatch any event in any tree, so we wake the containers on its way just before. The hook takes the
 * place of the method itself: to add one to `Node.prototype`, or delete it, makes V8 discard the page's compiled code.
 */
function hookDispatchEvent({ eventTypes }: ReactListening): () => void {
  return hookMethod(EventTarget.prototype, 'dispatchEvent', (dispatchEvent) => {
    return function (this: EventTarget, event) {
      if (eventTypes.has(event?.type)) wakeFrom(this as Node);
      return dispatchEvent.call(this, event);
    };
  });
}

function wakeFrom(target: Node): void {
  for (let node: Node | null | undefined = target; node; node = nextOnPath(node)) wake(node);
}

function nextOnPath(node: Node): Node | null | undefined {
  if (node.nodeType === Node.DOCUMENT_FRAGMENT_NODE) return (node as Partial<ShadowRoot>).host;
  return (node as Partial<Element>).assignedSlot ?? node.parentNode;
}

function listen(target: EventTarget, types: EventTypes): void {
  types.forEach((type) => listenUnzoned(target, type, wakeAlongPath, true));
}

function stopListening(target: EventTarget, types: EventTypes): void {
  types.forEach((type) => target.removeEventListener(type, wakeAlongPath, true));
}
