import { owners } from './container.js';

/** Presses, keys and focus. Handlers of other events, such as `change`, need the true target. */
const TYPES =
  'click dblclick auxclick contextmenu mousedown mouseup pointerdown pointerup touchstart touchend keydown keyup focusin focusout'.split(
    ' ',
  );

const roots = new WeakSet<object>();

/** To a listener on one of our shadow roots, an event from slotted content comes from its `<slot>`. */
function target(this: Event): EventTarget | null {
  const root = this.currentTarget;
  const path = root && roots.has(root) ? this.composedPath() : [];
  const slot = path.findIndex((node) => node instanceof HTMLSlotElement && node.getRootNode() === root);
  if (slot < 0) return Reflect.get(Event.prototype, 'target', this);
  // An island on the way hands the event to the components around it by itself. The root has no handlers.
  return path.slice(0, slot).some((node) => owners.has(node as Element)) ? root : path[slot];
}

const retarget = (event: Event): unknown => Object.defineProperty(event, 'target', { configurable: true, get: target });

/**
 * Lets `<button onClick>{children}</button>` work in a shadow root. React finds handlers through the
 * target's parents, and a slotted child's parent is the host. Call it before React listens on the root.
 */
export function hearSlottedEvents(root: ShadowRoot): void {
  roots.add(root);
  for (const type of TYPES) root.addEventListener(type, retarget, { capture: true, passive: true });
}
