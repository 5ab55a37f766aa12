// Tells whether a React event handler is running. React has no way to ask, but it calls all of an
// event's handlers from its listeners on one element, and a capture handler at our root learns which.
import { version, type SyntheticEvent } from 'react';
import { isRootContainer } from './internals.js';

const FOCUS_EVENTS = 'Blur Focus';

/** React makes its other events, such as `MouseEnter` and `Select`, of these. */
const ALL_EVENTS = `${FOCUS_EVENTS} Abort AnimationEnd AnimationIteration AnimationStart AuxClick BeforeInput
  BeforeToggle Cancel CanPlay CanPlayThrough Change Click Close CompositionEnd CompositionStart CompositionUpdate
  ContextMenu Copy Cut DoubleClick Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop DurationChange
  Emptied Encrypted Ended Error GotPointerCapture Input Invalid KeyDown KeyPress KeyUp Load LoadedData LoadedMetadata
  LoadStart LostPointerCapture MouseDown MouseMove MouseOut MouseOver MouseUp Paste Pause Play Playing PointerCancel
  PointerDown PointerMove PointerOut PointerOver PointerUp Progress RateChange Reset Scroll ScrollEnd Seeked Seeking
  Stalled Submit Suspend TimeUpdate Toggle TouchCancel TouchEnd TouchMove TouchStart TransitionCancel TransitionEnd
  TransitionRun TransitionStart VolumeChange Waiting Wheel`;

const SINCE_19 = /BeforeToggle|ScrollEnd|Transition(Cancel|Run|Start)/;

/** A DOM event on its way through one of our trees. */
interface Dispatch extends EventListenerObject {
  event: Event;
  /** Where React listens for it: the island's element, or a portal's. */
  container: EventTarget;
  /** Where React's last listener for it is. */
  lastStop: EventTarget;
  /** Whether the container's listeners that were there before React's have yet to finish. */
  othersFirst: boolean;
}

const dispatches: Dispatch[] = [];
let whenHandled: (() => void) | undefined;

function isAtReactListener({ event, container, lastStop, othersFirst }: Dispatch): boolean {
  if (event.eventPhase === Event.CAPTURING_PHASE) return event.currentTarget === container;
  return event.currentTarget === lastStop && !othersFirst;
}

function begin({ nativeEvent: event }: SyntheticEvent): void {
  const container = event.currentTarget;
  if (!container || dispatches.some((known) => known.event === event && known.container === container)) return;
  // An event whose propagation was stopped never came to its last stop.
  dispatches.filter((known) => !known.event.currentTarget).forEach(forget);
  const dispatch: Dispatch = {
    event,
    container,
    // React listens for an event that does not bubble on its target too.
    lastStop: event.bubbles ? container : event.target!,
    othersFirst: false,
    handleEvent(arrived) {
      // A handler may have dispatched another event of this type.
      if (arrived === event) end(dispatch);
    },
  };
  dispatches.push(dispatch);
  // Added while the event is still capturing, this comes straight after React's own listener.
  dispatch.lastStop.addEventListener(event.type, dispatch, { passive: true });
}

function forget(dispatch: Dispatch): void {
  dispatches.splice(dispatches.indexOf(dispatch), 1);
  dispatch.lastStop.removeEventListener(dispatch.event.type, dispatch);
}

function end(dispatch: Dispatch): void {
  forget(dispatch);
  if (dispatches.some(isAtReactListener)) return;
  const task = whenHandled;
  whenHandled = undefined;
  task?.();
}

/** The props of the element around a tree. `onEvent` hears at least `focus` and `blur`. */
export function captureProps(onEvent: (event: SyntheticEvent) => void): Record<string, unknown> {
  const major = parseInt(version);
  // React 16 would listen on the document for each, and has no need: its batches end with the handler.
  const names = (major < 17 ? FOCUS_EVENTS : ALL_EVENTS).split(/\s+/);
  const handler = (event: SyntheticEvent): void => {
    if (major >= 17) begin(event);
    onEvent(event);
  };
  const known = names.filter((name) => major >= 19 || !SINCE_19.test(name));
  return Object.fromEntries(known.map((name) => [`on${name}Capture`, handler]));
}

/** The DOM event that a React handler is now handling, if any. */
export function handledEvent(): Event | undefined {
  const ours = dispatches.find(isAtReactListener);
  if (ours) return ours.event;
  // Not in one of our trees: in a root of the app's own, or on React 16, which listens on the document.
  const { event } = window;
  const target = event?.currentTarget;
  if (!target) return undefined;
  const isReactListener =
    parseInt(version) < 17 ? (target as Node).nodeType === Node.DOCUMENT_NODE : isRootContainer(target);
  return isReactListener ? event : undefined;
}

export const inReactHandler = (): boolean => !!handledEvent();

/** Runs `task` when the running handlers of our trees have ended. It takes the place of an earlier task. */
export function afterReactHandler(task: () => void): void {
  whenHandled = task;
}

/** Says that the container has other listeners for the event, ahead of React's. Call the result when they are done. */
export function awaitOtherListeners(event: Event): () => void {
  const waiting = dispatches.filter((known) => known.event === event && known.container === event.currentTarget);
  for (const dispatch of waiting) dispatch.othersFirst = true;
  return () => {
    for (const dispatch of waiting) dispatch.othersFirst = false;
  };
}
