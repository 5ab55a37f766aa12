import type { Props } from '../core/component.js';
import { fault } from '../core/errors.js';
import { Controller, controllers } from './Controller.js';
import type { Definition } from './definition.js';
import type { Platform } from './platform.js';

/** A class to build on: an HTML element's, or one from `createCustomElement`. */
export type BaseElement = new () => HTMLElement & { connectedCallback?(): void; disconnectedCallback?(): void };

const controllerOf = (element: Node): Controller => controllers.get(element)!;

/** The class of the built-in element that the definition extends. */
export function builtInClass({ options }: Definition): BaseElement {
  if (!options.extends) return HTMLElement;
  const element = /^[a-z]+\d?$/.test(options.extends) && document.createElement(options.extends);
  if (element && !(element instanceof HTMLUnknownElement)) return element.constructor as BaseElement;
  throw fault(`extends is "${options.extends}", which is no built-in element. Use a tag such as "button".`);
}

/** Adds the definition's attributes, properties, events and methods to an element class. */
export function extendElement(Base: BaseElement, definition: Definition, platform: Platform): CustomElementConstructor {
  const { attributes, properties, options } = definition;

  class ReactElement extends Base {
    static observedAttributes = [...attributes.keys(), ...(options.formAssociated ? ['required'] : [])];
    static formAssociated = !!options.formAssociated;

    constructor() {
      super();
      new Controller(this, definition, platform);
    }

    override connectedCallback(): void {
      // Properties that were set before the tag was defined hide the accessors. They win over attributes.
      for (const name of properties) {
        if (!Object.prototype.hasOwnProperty.call(this, name)) continue;
        const value = (this as object as Props)[name];
        delete (this as object as Props)[name];
        controllerOf(this).set(name, value);
      }
      super.connectedCallback?.();
      controllerOf(this).moved();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback?.();
      controllerOf(this).moved();
    }

    attributeChangedCallback(attribute: string): void {
      if (attributes.has(attribute)) controllerOf(this).values.attributeChanged(attribute);
      controllerOf(this).invalidate();
    }
  }

  const { prototype } = ReactElement;
  if (options.formAssociated) Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(formMembers));
  for (const name of properties) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: HTMLElement) {
        return controllers.get(this)?.values.get(name);
      },
      set(this: HTMLElement, value: unknown) {
        controllerOf(this).set(name, value);
      },
    });
  }
  for (const name of options.methods ?? []) {
    (prototype as object as Props)[name] = function (this: HTMLElement, ...args: unknown[]) {
      return controllerOf(this).callMethod(name, args);
    };
  }
  return ReactElement;
}

const internalsOf = (element: Node): ElementInternals => controllerOf(element).form!.internals;

/** What the browser, and scripts that know native controls, expect of a form control. */
const formMembers: Props & ThisType<HTMLElement> = {
  formResetCallback() {
    controllerOf(this).values.attributeChanged('value');
    controllerOf(this).invalidate();
  },
  formDisabledCallback(disabled: boolean) {
    controllerOf(this).form!.disabled = disabled;
    controllerOf(this).invalidate();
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
  get form() {
    return internalsOf(this).form;
  },
  get validity() {
    return internalsOf(this).validity;
  },
  get validationMessage() {
    return internalsOf(this).validationMessage;
  },
};
