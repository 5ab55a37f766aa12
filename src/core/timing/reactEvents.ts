// Tells whether a React event handler is running. React has no way to ask, but it calls all of an
// event's handlers from its listeners on one element, and a capture handler at our root learns which.
import type { SyntheticEvent } from 'react';
import { isRootContainer, listensOnItself } from '../internals/nodeMarks.js';
import { reactMajor } from '../react/reactVersion.js';
import { shared } from '../shared.js';

const FOCUS_EVENTS = 'Blur Focus';

/** The bubbling events whose state React is in no hurry to commit. */
const CONTINUOUS_EVENTS = `AnimationEnd AnimationIteration AnimationStart Drag DragEnter DragLeave DragOver
  GotPointerCapture LostPointerCapture MouseMove MouseOut MouseOver PointerMove PointerOut PointerOver TouchMove
  TransitionEnd Wheel`;

/** The events that bubble. React makes others, such as `MouseEnter` and `Select`, of these. */
const BUBBLING_EVENTS = `${FOCUS_EVENTS} ${CONTINUOUS_EVENTS} AuxClick BeforeInput Change Click CompositionEnd
  CompositionStart CompositionUpdate ContextMenu Copy Cut DoubleClick DragEnd DragStart Drop Input KeyDown KeyPress
  KeyUp MouseDown MouseUp Paste PointerCancel PointerDown PointerUp Reset Submit TouchCancel TouchEnd TouchStart`;

/** Whether React is sure to commit the state of this event's handlers before the browser does anything else. */
export const isDiscrete = ({ bubbles, type }: Event): boolean =>
  bubbles && !CONTINUOUS_EVENTS.toLowerCase().split(/\s+/).includes(type);

/** A DOM event on its way through one of our trees. */
interface Dispatch extends EventListenerObject {
  event: Event;
  /** Where React listens for it: the island's element, or a portal's. */
  container: EventTarget;
  /** Whether the container's listeners that were there before React's have yet to finish. */
  othersFirst: boolean;
}

const dispatches = /* @__PURE__ */ shared<Dispatch[]>('dispatches', []);
const whenHandled = /* @__PURE__ */ shared('when handled', new Set<() => void>());

const isAtReactListener = ({ event, container, othersFirst }: Dispatch): boolean =>
  event.currentTarget === container && (event.eventPhase === Event.CAPTURING_PHASE || !othersFirst);

function begin({ nativeEvent: event }: SyntheticEvent): void {
  const container = event.currentTarget;
  if (!container || dispatches.some((known) => known.event === event && known.container === container)) return;
  // An event whose propagation was stopped never came back to its container.
  dispatches.filter((known) => !known.event.currentTarget).forEach(forget);
  const dispatch: Dispatch = {
    event,
    container,
    othersFirst: false,
    handleEvent(arrived) {
      // A handler may have dispatched another event of this type.
      if (arrived === event) end(dispatch);
    },
  };
  dispatches.push(dispatch);
  // Added while the event is still capturing, this comes straight after React's own listener.
  container.addEventListener(event.type, dispatch, { passive: true });
}

function forget(dispatch: Dispatch): void {
  dispatches.splice(dispatches.indexOf(dispatch), 1);
  dispatch.container.removeEventListener(dispatch.event.type, dispatch);
}

function end(dispatch: Dispatch): void {
  forget(dispatch);
  if (dispatches.some(isAtReactListener)) return;
  const tasks = [...whenHandled];
  whenHandled.clear();
  for (const task of tasks) task();
}

/** The props of the element around a tree. `onEvent` hears at least `focus` and `blur`. */
export function captureProps(onEvent: (event: SyntheticEvent) => void): Record<string, unknown> {
  // React 16 would listen on the document for each, and has no need: its batches end with the handler.
  const names = (reactMajor < 17 ? FOCUS_EVENTS : BUBBLING_EVENTS).split(/\s+/);
  const handler = (event: SyntheticEvent): void => {
    if (reactMajor >= 17) begin(event);
    onEvent(event);
  };
  return Object.fromEntries(names.map((name) => [`on${name}Capture`, handler]));
}

/** The DOM event that a React handler is now handling, if any. */
export function handledEvent(): Event | undefined {
  const ours = dispatches.find(isAtReactListener);
  if (ours) return ours.event;
  const { event } = window;
  return event?.currentTarget && isReactListener(event, event.currentTarget as Node) ? event : undefined;
}

/** For the listeners that our capture handlers do not announce. */
function isReactListener(event: Event, node: Node): boolean {
  // For `scroll`, `ended` and the like, React listens on the element that has the handler.
  if (!event.bubbles && node === event.target) return listensOnItself(node, event.type);
  return reactMajor < 17 ? node.nodeType === Node.DOCUMENT_NODE : isRootContainer(node);
}

export const inReactHandler = (): boolean => !!handledEvent();

/** Runs `task` when the running handlers of our trees have ended. */
export function afterReactHandler(task: () => void): void {
  whenHandled.add(task);
}

/** Says that the container has other listeners for the event, ahead of React's. Call the result when they are done. */
export function awaitOtherListeners(event: Event): () => void {
  const waiting = dispatches.filter((known) => known.event === event && known.container === event.currentTarget);
  for (const dispatch of waiting) dispatch.othersFirst = true;
  return () => {
    for (const dispatch of waiting) dispatch.othersFirst = false;
  };
}
