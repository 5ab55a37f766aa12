import type { Container } from '../core/dom/container.js';
import { reactMajor } from '../core/react/reactVersion.js';
import { listenUnzoned } from '../core/timing/zones.js';
import { onArrival } from './onArrival.js';

export const EDIT_TYPES = ['input', 'change'];

/** React calls their `onChange` on the click, before `input`. */
const TOGGLES = 'input[type=checkbox], input[type=radio]';

/** React calls their `onChange` on `change`, after `input`. */
const PICKERS = 'select, input[type=file]';

/** One change to a field, which the browser tells of in several events. */
interface Edit {
  readonly field: Element;
  /** Whether the element has dispatched its own `input` or `change` for it. */
  reported?: boolean;
  ended?: boolean;
}

/** Lets the page hear of an edit in a component's fields once: from the element, or else from the field. */
export class FieldEvents {
  private last?: Edit;
  private readonly edits = new WeakMap<Event, Edit>();
  /** An event that waits for the next, in which the component may yet report the edit. */
  private held?: { edit: Edit; send(): void };

  constructor(
    private readonly element: HTMLElement,
    private readonly container: Container,
    /** Whether the element's event of a type is the component's, in which its listeners expect a `detail`. */
    private readonly isCustom: (type: string) => boolean,
  ) {
    for (const type of ['click', ...EDIT_TYPES]) listenUnzoned(container, type, this.follow, true);
    listenUnzoned(container, 'focusout', (event) => this.held && onArrival(event, container, this.release), true);
  }

  report(): void {
    if (this.last) this.last.reported = true;
  }

  /** Decides whether a field's event goes on, once React has handled it. */
  settle(event: Event): void {
    const edit = this.edits.get(event);
    const isLight = this.container === this.element;
    this.release();
    if (!edit || event.cancelBubble || !(isLight || event.composed)) return;
    if (edit.reported) return event.stopPropagation();
    const waits = event.type === 'input' ? edit.field.matches(PICKERS) : isLeaving(edit.field, event);
    const hasReachedDocument = isLight && reactMajor < 17;
    if (!waits && !hasReachedDocument && !this.isCustom(event.type)) return;
    event.stopPropagation();
    const target = isLight ? event.target : this.element;
    this.held = { edit, send: () => this.sendCopy(event, target, hasReachedDocument) };
    // The timer is for a next event that never comes.
    if (waits) setTimeout(this.release);
    else this.release();
  }

  private readonly follow = (event: Event): void => {
    const field = event.composedPath()[0] as Element;
    if (field === this.element || !field.matches) return;
    const isToggle = field.matches(TOGGLES);
    if (event.type === 'click' && !isToggle) return;
    const isSequel = event.type === 'change' || (event.type === 'input' && isToggle);
    const edit: Edit = isSequel && this.last?.field === field && !this.last.ended ? this.last : { field };
    edit.ended = event.type === 'change';
    this.last = edit;
    this.edits.set(event, edit);
  };

  private readonly release = (): void => {
    const { held } = this;
    this.held = undefined;
    if (held && !held.edit.reported) held.send();
  };

  private sendCopy(event: Event, target: EventTarget | null, hasReachedDocument: boolean): void {
    const { element } = this;
    const start = this.isCustom(event.type) ? element.closest('form') : element;
    if (!start) return;
    const copy = new (event.constructor as typeof Event)(event.type, event);
    // React listens on the element, and would run the field's handlers again.
    Object.defineProperty(copy, 'target', { get: () => (copy.currentTarget === element ? element : target) });
    if (hasReachedDocument) onArrival(copy, element.ownerDocument.documentElement, () => copy.stopPropagation());
    start.dispatchEvent(copy);
  }
}

/** A field that is typed in sends `change` when it has lost the focus, just before `focusout`. */
const isLeaving = (field: Element, change: Event): boolean =>
  change.isTrusted && field !== field.ownerDocument.activeElement && !field.matches(`${TOGGLES}, ${PICKERS}`);
