import type { Props } from '../core/props/component.js';
import { controllerOf } from './Controller.js';
import { fieldIn } from './fieldIn.js';
import { flush } from './queue.js';

/** The properties that reflect their attributes, even where they are props too. */
export const REFLECTED = ['name', 'disabled', 'required'];

const internalsOf = (element: Node): ElementInternals => controllerOf(element).form!.internals;

const isProp = (element: Node, name: string): boolean => controllerOf(element).definition.parsers.has(name);

function reflect(element: Element, name: string, text: string | undefined, value: unknown): void {
  if (text === undefined) element.removeAttribute(name);
  else element.setAttribute(name, text);
  // The prop gets the value itself, not what its parser makes of the attribute.
  if (isProp(element, name)) controllerOf(element).set(name, value);
}

/** What the browser, and scripts that know native controls, expect of a form control. */
export const formMembers: Props & ThisType<HTMLElement> = {
  formResetCallback() {
    controllerOf(this).form!.reset();
    controllerOf(this).invalidate();
  },
  formDisabledCallback(disabled: boolean) {
    controllerOf(this).form!.disabled = disabled;
    controllerOf(this).invalidate();
  },
  focus(options?: FocusOptions) {
    const { container } = controllerOf(this);
    if (!fieldIn(container)) flush();
    HTMLElement.prototype.focus.call(fieldIn(container) ?? this, options);
  },
  blur() {
    const focused = controllerOf(this).container.querySelector(':focus');
    HTMLElement.prototype.blur.call(focused instanceof HTMLElement ? focused : this);
  },
  setCustomValidity(text: string) {
    controllerOf(this).form!.customError = text;
    controllerOf(this).form!.sync();
  },
  checkValidity() {
    return internalsOf(this).checkValidity();
  },
  reportValidity() {
    return internalsOf(this).reportValidity();
  },
  get name() {
    return (isProp(this, 'name') ? controllerOf(this).values.get('name') : this.getAttribute('name')) ?? '';
  },
  set name(value: unknown) {
    reflect(this, 'name', value === undefined || value === null ? undefined : String(value), value);
  },
  get disabled() {
    return this.hasAttribute('disabled');
  },
  set disabled(value: unknown) {
    reflect(this, 'disabled', value ? '' : undefined, !!value);
  },
  get required() {
    return this.hasAttribute('required');
  },
  set required(value: unknown) {
    reflect(this, 'required', value ? '' : undefined, !!value);
  },
  get form() {
    return internalsOf(this).form;
  },
  get labels() {
    return internalsOf(this).labels;
  },
  get willValidate() {
    return internalsOf(this).willValidate;
  },
  get validity() {
    return internalsOf(this).validity;
  },
  get validationMessage() {
    return internalsOf(this).validationMessage;
  },
};
