import type { Props } from '../core/props/component.js';
import { fault } from '../core/errors.js';
import { Controller, controllerOf, controllers } from './Controller.js';
import type { Definition } from './definition.js';
import { formMembers, REFLECTED } from './formMembers.js';
import type { Platform } from './platform.js';

/** A class to build on: an HTML element's, or one from `createCustomElement`. */
export type BaseElement = new () => HTMLElement & { connectedCallback?(): void; disconnectedCallback?(): void };

/** The class of the built-in element that the definition extends. */
export function builtInClass({ options }: Definition): BaseElement {
  if (!options.extends) return HTMLElement;
  const element = /^[a-z]+\d?$/.test(options.extends) && document.createElement(options.extends);
  if (element && !(element instanceof HTMLUnknownElement)) return element.constructor as BaseElement;
  throw fault(`extends is "${options.extends}", which is no built-in element. Use a tag such as "button".`);
}

/** Adds the definition's attributes, properties, events and methods to an element class. */
export function extendElement(Base: BaseElement, definition: Definition, platform: Platform): CustomElementConstructor {
  const { attributes, options } = definition;
  const reflected = options.formAssociated ? REFLECTED : [];
  const properties = definition.properties.filter((name) => !reflected.includes(name));
  const settable = [...properties, ...reflected];

  class ReactElement extends Base {
    static observedAttributes = [...attributes.keys(), ...(options.formAssociated ? ['required'] : [])];
    static formAssociated = !!options.formAssociated;

    constructor() {
      super();
      new Controller(this, definition, platform);
    }

    override connectedCallback(): void {
      // Properties that were set before the tag was defined hide the accessors. They win over attributes.
      for (const name of settable) {
        if (!Object.prototype.hasOwnProperty.call(this, name)) continue;
        const value = (this as object as Props)[name];
        delete (this as object as Props)[name];
        (this as object as Props)[name] = value;
      }
      super.connectedCallback?.();
      controllerOf(this).moved();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback?.();
      controllerOf(this).moved();
    }

    adoptedCallback(): void {
      controllerOf(this).applyStyles();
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
        controllerOf(this).assign(name, value);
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
