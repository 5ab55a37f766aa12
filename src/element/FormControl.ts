import type { Props } from '../core/props/component.js';
import type { Container } from '../core/dom/container.js';
import { faultFrom } from '../core/errors.js';
import { propNames, valueForModel, valueForProp, type ModelProps, type PropNames } from '../core/props/formControl.js';
import { listenUnzoned } from '../core/timing/zones.js';
import { eventTypeOf, type Definition } from './definition.js';
import { fieldIn } from './fieldIn.js';
import { submitOnEnter } from './implicitSubmission.js';
import type { OwnEvents } from './OwnEvents.js';
import type { PropValues } from './PropValues.js';

/** What a form control needs of its element's controller. */
interface Controller {
  readonly element: HTMLElement;
  readonly container: Container;
  readonly definition: Definition;
  readonly values: PropValues;
  readonly events: OwnEvents;
  set(name: string, value: unknown): void;
  callOut<Result>(task: () => Result): Result;
  emit(name: string, args: unknown[]): unknown;
}

/** Ties an element's `value` to the form around it. */
export class FormControl {
  readonly internals: ElementInternals;
  disabled = false;
  customError = '';
  private readonly names: ModelProps & PropNames;
  /** Where the browser puts the focus and its message when the value is invalid. */
  private anchor?: HTMLElement;
  /** Typing that has yet to end in a `change`. */
  private edit?: { from: unknown; field: EventTarget };

  constructor(
    private readonly controller: Controller,
    private readonly onError: (error: unknown) => void,
  ) {
    const { element, container, definition } = controller;
    const { modelProps = {} } = definition.options;
    this.names = { ...modelProps, ...propNames(modelProps) };
    this.internals = element.attachInternals();
    submitOnEnter(element, container, this.internals, this.endEdit);
    this.answerLabels();
    listenUnzoned(container, 'change', (event) => event.composedPath()[0] === this.edit?.field && this.endEdit(), true);
    // A browser may send no `change` from an input whose text a script has rewritten.
    listenUnzoned(container, 'focusout', this.endEdit, true);
    listenUnzoned(element, 'invalid', () => {
      this.anchor = fieldIn(container);
      this.sync();
    });
  }

  /** What the form submits and validates follows at once, without waiting for a render. */
  sync(): void {
    const { element, container, values } = this.controller;
    const value = values.get('value');
    const isEmpty = value === undefined || value === null || value === false;
    const isBlank = value === '' || (Array.isArray(value) && value.length === 0);
    const isNative = typeof value === 'string' || value instanceof File || value instanceof FormData;
    const valueMissing = element.hasAttribute('required') && (isEmpty || isBlank);
    if (this.anchor && !container.contains(this.anchor)) this.anchor = undefined;
    // jsdom, which `ng test` and Jest use, has no form controls of this kind.
    if (!this.internals.setFormValue) return;
    this.internals.setFormValue(isEmpty ? null : isNative ? value : JSON.stringify(value));
    this.internals.setValidity(
      { valueMissing, customError: !!this.customError },
      this.customError || (valueMissing ? missingValueMessage() : ''),
      this.anchor,
    );
  }

  reset(): void {
    this.edit = undefined;
    this.controller.values.attributeChanged('value');
  }

  write(props: Props): void {
    const { names } = this;
    const value = valueForProp(names, props.value);
    delete props.value;
    if (value !== undefined) props[names.value] = value;
    // Under another name, the page can set the prop too.
    props[names.disabled] = this.disabled || (names.disabled !== 'disabled' && !!props[names.disabled]);
    props[names.onChange] = this.onChange;
    props[names.onBlur] = this.onBlur;
  }

  private readonly onChange = (...args: unknown[]): unknown => {
    const { controller, names } = this;
    let value: unknown;
    try {
      value = valueForModel(names, args);
    } catch (error) {
      return this.onError(faultFrom(`<${controller.element.localName}> keeps its value`, error));
    }
    const typed = controller.events.underWay('input');
    const from = controller.values.get('value');
    this.edit = typed && (this.edit ?? { from, field: typed.composedPath()[0] });
    controller.set('value', value);
    return controller.callOut(() => {
      this.announce(typed instanceof InputEvent ? new InputEvent('input', typed) : new Event('input', INPUT));
      const result = controller.definition.events.has(names.onChange)
        ? controller.emit(names.onChange, [value])
        : undefined;
      if (!typed) this.announce(new Event('change', CHANGE));
      return result;
    });
  };

  private readonly onBlur = (...args: unknown[]): unknown => {
    const { controller, names } = this;
    this.endEdit();
    if (controller.definition.events.has(names.onBlur))
      return controller.callOut(() => controller.emit(names.onBlur, args));
    const given = controller.values.get(names.onBlur);
    return typeof given === 'function' ? given(...args) : undefined;
  };

  private readonly endEdit = (): void => {
    const { controller, edit } = this;
    this.edit = undefined;
    if (!edit || Object.is(edit.from ?? '', controller.values.get('value') ?? '')) return;
    controller.callOut(() => this.announce(new Event('change', CHANGE)));
  };

  /** Dispatches what an input would, unless the component has an event of that name. */
  private announce(event: Event): void {
    const { definition, events } = this.controller;
    if (![...definition.events.keys()].map(eventTypeOf).includes(event.type)) events.dispatch(event);
  }

  /** A label clicks its control, but focuses it only if that can have the focus itself. */
  private answerLabels(): void {
    const { element, container } = this.controller;
    // A closed shadow root hides from the element where a click began.
    const inner = new WeakSet<Event>();
    listenUnzoned(container, 'click', (event) => event.composedPath()[0] !== element && inner.add(event), true);
    listenUnzoned(element, 'click', (event) => {
      if (inner.has(event) || !(event instanceof MouseEvent) || event.defaultPrevented) return;
      element.focus();
      const field = fieldIn(container);
      if (field?.matches('[type=checkbox], [role=checkbox], [role=switch]')) field.click();
    });
  }
}

const INPUT = { bubbles: true, composed: true };
const CHANGE = { bubbles: true };

/** The browser's own words, in the user's language. */
const missingValueMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;
