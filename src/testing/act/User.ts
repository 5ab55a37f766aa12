import { destinationOf, optionText } from '../perceive/readFacts.js';

const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  ' ': 32,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
};

export const SENT_EVENTS = [
  ...['mouseover', 'mouseout', 'pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'],
  ...['focus', 'blur', 'keydown', 'keypress', 'keyup', 'input', 'change', 'submit'],
];

const FOCUSABLE = 'input, textarea, select, button, a[href], [tabindex], [contenteditable]';
const BUBBLING = { bubbles: true, cancelable: true, composed: true };

export const isTextField = (element: Element): boolean =>
  element instanceof HTMLInputElement
    ? !/^(button|submit|reset|image|checkbox|radio|file)$/.test(element.type)
    : element.matches('textarea, [contenteditable]:not([contenteditable=false])');

const fire = (element: Element, type: string): boolean => element.dispatchEvent(new Event(type, { bubbles: true }));

const mouse = (element: Element, type: string, more?: MouseEventInit): boolean =>
  element.dispatchEvent(new MouseEvent(type, { ...BUBBLING, ...more }));

function keyboard(element: Element, type: string, key: string): boolean {
  const code = KEY_CODES[key] ?? (type === 'keypress' ? key : key.toUpperCase()).charCodeAt(0);
  const codes = { keyCode: code, which: code, charCode: type === 'keypress' ? code : 0 };
  return element.dispatchEvent(new KeyboardEvent(type, { ...BUBBLING, key, code: key, ...codes }));
}

/** A window that is not in front moves the focus without a word, so the events are then sent for it. */
function moveFocus(element: HTMLElement, method: 'focus' | 'blur', bubbling: string): void {
  let wasHeard = false;
  const hear = (): boolean => (wasHeard = true);
  element.addEventListener(method, hear);
  if (method === 'focus') element.focus({ preventScroll: true });
  else element.blur();
  element.removeEventListener(method, hear);
  if (wasHeard) return;
  element.dispatchEvent(new FocusEvent(method));
  element.dispatchEvent(new FocusEvent(bubbling, BUBBLING));
}

/** Sends the events that a person's mouse and keyboard would. As for a person, a disabled control does nothing. */
export class User {
  focused?: Element;
  /** The field, if the last move was to type in it. */
  typedIn?: Element;
  hasLeft = false;
  private hovered?: Element;
  private hasTyped = false;

  hover(element: Element): void {
    const last = this.hovered?.isConnected ? this.hovered : null;
    if (last === element) return;
    this.hovered = element;
    if (last) mouse(last, 'mouseout', { relatedTarget: element });
    // React takes a move between two of its elements from `mouseout`, and any other from this.
    mouse(element, 'mouseover', { relatedTarget: last });
  }

  press(element: Element): void {
    if (element.closest('button:disabled, input:disabled')) return;
    const link = element.closest('a');
    this.hasLeft ||= !!link && !!destinationOf(link);
    this.hover(element);
    mouse(element, 'pointerdown');
    if (mouse(element, 'mousedown')) this.focus(element.closest(FOCUSABLE));
    mouse(element, 'pointerup');
    mouse(element, 'mouseup');
    mouse(element, 'click', { detail: 1 });
  }

  doubleClick(element: Element): void {
    this.press(element);
    this.press(element);
    mouse(element, 'dblclick', { detail: 2 });
  }

  /** Replaces the text at one stroke, as pasting does. */
  type(element: Element, text: string): boolean {
    if (!isTextField(element)) return false;
    if (element.matches(':disabled, [readonly]')) return true;
    this.focus(element);
    const key = text.slice(-1) || 'Backspace';
    keyboard(element, 'keydown', key);
    if (text) keyboard(element, 'keypress', key);
    if (element.matches('input, textarea')) {
      const { maxLength } = element as HTMLInputElement;
      // React takes a value that is set on the element itself for its own, and would see no change.
      Reflect.set(Object.getPrototypeOf(element), 'value', maxLength > 0 ? text.slice(0, maxLength) : text, element);
    } else element.textContent = text;
    fire(element, 'input');
    keyboard(element, 'keyup', key);
    this.hasTyped = true;
    this.typedIn = element;
    return true;
  }

  choose(element: Element, text: string): boolean {
    if (!(element instanceof HTMLSelectElement)) return false;
    this.focus(element);
    const option = Array.from(element.options).find((one) => optionText(one) === text);
    if (!option || option.disabled || element.matches(':disabled')) return !!option;
    option.selected = !element.multiple || !option.selected;
    fire(element, 'input');
    fire(element, 'change');
    return true;
  }

  hit(element: Element, key: string): void {
    this.focus(element);
    const isWritten = key === 'Enter' || key.length === 1;
    const goesOn = keyboard(element, 'keydown', key) && (!isWritten || keyboard(element, 'keypress', key));
    if (goesOn && key === 'Enter') this.enter(element);
    keyboard(element, 'keyup', key);
  }

  leave(): void {
    const element = this.focused;
    this.commit();
    this.focused = undefined;
    if (element?.isConnected) moveFocus(element as HTMLElement, 'blur', 'focusout');
  }

  private focus(element: Element | null): void {
    if (element === this.focused) return;
    this.leave();
    this.focused = element ?? undefined;
    if (element && element !== document.activeElement) moveFocus(element as HTMLElement, 'focus', 'focusin');
  }

  private commit(): void {
    if (this.hasTyped && this.focused?.isConnected) fire(this.focused, 'change');
    this.hasTyped = false;
  }

  /** What the browser does with Enter, which it does not for an event from a script. */
  private enter(element: Element): void {
    if (element.matches('button, a[href]')) return void mouse(element, 'click');
    if (!(element instanceof HTMLInputElement)) return;
    this.commit();
    const fields = Array.from(element.form?.elements ?? []);
    const button = fields.find((field) => (field as HTMLButtonElement).type === 'submit');
    if (button) (button as HTMLElement).click();
    else if (fields.filter((field) => field.matches('input') && isTextField(field)).length === 1)
      element.form!.requestSubmit();
  }
}
