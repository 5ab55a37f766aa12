import type { Container } from '../core/dom/container.js';
import { nests } from '../core/tree/Nest.js';
import { reactMajor } from '../core/react/reactVersion.js';
import { listenUnzoned } from '../core/timing/zones.js';
import { eventTypeOf, type Definition } from './definition.js';
import { EDIT_TYPES, FieldEvents } from './FieldEvents.js';
import { onArrival } from './onArrival.js';
import { ReactRelay } from '../core/internals/ReactRelay.js';

const isNativeType = (type: string): boolean => `on${type}` in HTMLElement.prototype || /^focus(in|out)$/.test(type);

/** Whether an event that passes the container comes from the user's children, and not from React's output. */
export function isFromChildren(event: Event, container: Container): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(container)).some((node) => nests.has(node as Node));
}

/**
 * Dispatches an element's events. Where the DOM has one of the same name, the element's takes its place:
 * the native one ends inside, once React has handled it. For `input` and `change`, see `FieldEvents`.
 */
export class OwnEvents {
  /** The types that the element is known to dispatch. */
  private readonly owned = new Set<string>();
  /** The last native event of each type, and whether the element dispatched its own in the course of it. */
  private readonly natives = new Map<string, { event: Event; answered: boolean }>();
  private readonly relay?: ReactRelay;
  private readonly fields?: FieldEvents;

  constructor(
    private readonly element: HTMLElement,
    private readonly container: Container,
    { events, options }: Definition,
  ) {
    const named = [...events.keys()].map(eventTypeOf).filter(isNativeType);
    const formTypes = options.formAssociated ? EDIT_TYPES : [];
    // A function may give its event any type, which shows only when it is called.
    const hasMakers = events.size > 0 && !Array.isArray(options.events);
    if (container === element && (hasMakers || named.length + formTypes.length > 0))
      this.relay = new ReactRelay(element);
    if (hasMakers || [...named, ...formTypes].some((type) => EDIT_TYPES.includes(type)))
      this.fields = new FieldEvents(element, container, (type) => named.includes(type) || !options.formAssociated);
    for (const type of named) this.watch(type);
    for (const type of hasMakers ? formTypes : [...named, ...formTypes]) this.own(type);
  }

  dispatch(event: Event): void {
    if (isNativeType(event.type)) this.own(event.type);
    const native = this.natives.get(event.type);
    if (native) native.answered = true;
    if (EDIT_TYPES.includes(event.type)) this.fields?.report();
    this.element.dispatchEvent(event);
  }

  /** React 19 takes `<x-el onPickItem={fn}>` to mean an event named `PickItem`. */
  echoForJsx(callback: string, event: Event): void {
    const type = callback.slice('on'.length);
    if (!/^on[A-Z]/.test(callback) || type === event.type) return;
    const { detail, cancelable } = event as CustomEvent;
    if (!this.element.dispatchEvent(new CustomEvent(type, { detail, cancelable }))) event.preventDefault();
  }

  /** The native event of an owned type that is now on its way inside the element, if any. */
  underWay(type: string): Event | undefined {
    const event = this.natives.get(type)?.event;
    return event?.eventPhase ? event : undefined;
  }

  private own(type: string): void {
    this.owned.add(type);
    this.watch(type);
  }

  private watch(type: string): void {
    listenUnzoned(this.container, type, this.intercept, true);
  }

  private readonly intercept = (event: Event): void => {
    const { element, container, relay, fields } = this;
    const path = event.composedPath();
    if (path[0] === element) return;
    const native = { event, answered: false };
    this.natives.set(event.type, native);
    const isReplaced = this.owned.has(event.type) && !isFromChildren(event, container);
    const stop = (): void => {
      if (isReplaced && fields && EDIT_TYPES.includes(event.type)) fields.settle(event);
      else if (isReplaced || native.answered) event.stopPropagation();
    };
    if (container !== element) {
      // The host of a shadow root also hears some events that do not bubble, such as `focus`.
      if (event.bubbles || isReplaced) onArrival(event, event.bubbles ? container : path[0], stop);
      return;
    }
    // React 16 would handle an event twice, if it were relayed and then went on.
    if (!event.bubbles || (reactMajor < 17 && !isReplaced)) return;
    onArrival(event, path[path.indexOf(element) - 1], () => {
      if (event.cancelBubble) return;
      if (!relay?.ready) return onArrival(event, element, stop);
      relay.relay(event);
      stop();
    });
  };
}
