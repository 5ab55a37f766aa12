// Without a shadow root, React listens on the element itself, beside the page. An event that the page must not
// hear is stopped short of the element, and so must be taken to React by hand. This leans on how React listens.
import { hookMethod } from '../dom/hookMethod.js';
import { internalsEnabled } from './switch.js';
import { handledEvent } from '../timing/reactEvents.js';
import { reactMajor } from '../react/reactVersion.js';

const isBound = (listener: unknown): listener is EventListener =>
  typeof listener === 'function' && listener.name.startsWith('bound ');

/** Gives React the events that will not reach an element. Make it before React listens there. */
export class ReactRelay {
  private readonly listeners = new Map<string, EventListener>();
  /** What `reactEvents` has added, to learn when React is done with an event. */
  private readonly followers = new WeakMap<Event, EventListenerObject>();
  private readonly relayed = new WeakSet<Event>();

  constructor(private readonly element: HTMLElement) {
    if (reactMajor >= 17 && internalsEnabled()) this.watchListeners();
  }

  /** Whether we know where React listens. */
  get ready(): boolean {
    return reactMajor < 17 || this.listeners.size > 0;
  }

  /** Runs React's handlers for the event. From React 17 on they run once, even if it goes on to the element. */
  relay(event: Event): void {
    if (reactMajor < 17) return sendToDocument(event);
    this.relayed.add(event);
    Object.defineProperty(event, 'currentTarget', { configurable: true, value: this.element });
    try {
      this.listeners.get(event.type)?.(event);
      this.followers.get(event)?.handleEvent(event);
    } finally {
      Reflect.deleteProperty(event, 'currentTarget');
    }
  }

  /** React adds a bound function for a type's bubbling phase, and straight after it another for the capturing one. */
  private watchListeners(): void {
    const { element } = this;
    let last: { type: string; listener: EventListener } | undefined;
    hookMethod(element, 'addEventListener', (add) => (type: string, listener: unknown, options?: unknown) => {
      if (last?.type === type && options === true && isBound(listener) && !this.listeners.has(type)) {
        const bubbling = last.listener;
        this.listeners.set(type, bubbling);
        element.removeEventListener(type, bubbling);
        add.call(element, type, (event) => this.relayed.has(event) || bubbling(event));
      }
      last = options === false && isBound(listener) ? { type, listener } : undefined;
      if (listener && typeof listener === 'object') this.noteFollower(type, listener as EventListenerObject);
      add.call(element, type, listener as EventListener, options as boolean);
    });
  }

  private noteFollower(type: string, listener: EventListenerObject): void {
    const event = handledEvent();
    const isCapturing = event?.type === type && event.eventPhase === Event.CAPTURING_PHASE;
    if (isCapturing && !this.followers.has(event)) this.followers.set(event, listener);
  }
}

/** React 16 listens on the document, and finds its handlers by the event's target. */
function sendToDocument(event: Event): void {
  const copy = new (event.constructor as typeof Event)(event.type, event);
  Object.defineProperty(copy, 'target', { value: event.target });
  if (event.defaultPrevented) copy.preventDefault();
  if (!document.dispatchEvent(copy)) event.preventDefault();
}
