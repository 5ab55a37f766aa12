import type { Props } from '../core/component.js';
import { valueForModel } from '../core/formControl.js';
import type { Definition } from './definition.js';
import type { PropValues } from './PropValues.js';

/** What a form control needs of its element's controller. */
interface Controller {
  readonly element: HTMLElement;
  readonly definition: Definition;
  readonly values: PropValues;
  set(name: string, value: unknown): void;
  callOut<Result>(task: () => Result): Result;
  emit(name: string, args: unknown[]): unknown;
}

/** Ties an element's `value` to the form around it. */
export class FormControl {
  readonly internals: ElementInternals;
  disabled = false;
  customError = '';

  constructor(private readonly controller: Controller) {
    this.internals = controller.element.attachInternals();
  }

  /** What the form submits and validates follows at once, without waiting for a render. */
  sync(): void {
    const { element, values } = this.controller;
    const value = values.get('value');
    const isEmpty = value === undefined || value === null || value === false;
    const isNative = typeof value === 'string' || value instanceof File || value instanceof FormData;
    const valueMissing = element.hasAttribute('required') && (isEmpty || value === '');
    this.internals.setFormValue(isEmpty ? null : isNative ? value : JSON.stringify(value));
    this.internals.setValidity(
      { valueMissing, customError: !!this.customError },
      this.customError || (valueMissing ? missingValueMessage() : ''),
    );
  }

  write(props: Props): void {
    props.disabled = this.disabled;
    props.onChange = this.onChange;
  }

  private readonly onChange = (given: unknown): unknown => {
    const { controller } = this;
    const value = valueForModel({}, [given]);
    controller.set('value', value);
    return controller.callOut(() => {
      // An edit in a native control inside has sent its own events.
      if (value === given) controller.element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      if (controller.definition.events.has('onChange')) return controller.emit('onChange', [value]);
      if (value === given) controller.element.dispatchEvent(new Event('change', { bubbles: true }));
      return undefined;
    });
  };
}

/** The browser's own words, in the user's language. */
const missingValueMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;
