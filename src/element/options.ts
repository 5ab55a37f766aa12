import type { Props } from '../core/props/component.js';
import type { ModelProps } from '../core/props/formControl.js';
import type { IslandOptions } from '../core/tree/options.js';

/** How an attribute's text becomes a prop. A function gets the text, and may throw to refuse it. */
export type PropType<Value = unknown> = 'string' | 'number' | 'boolean' | 'json' | ((text: string) => Value);

type EventMaker<Callback> = (
  ...args: Callback extends (...args: infer Args) => unknown ? Args : never[]
) => Event | null;

/** How a React component appears as a custom element. */
export interface ElementOptions<P = Props> extends IslandOptions {
  /** The props that are properties and attributes. In a list, text is read as JSON if it is. The default is `propTypes`. */
  props?: { [Name in keyof P]?: PropType<P[Name]> } | readonly (keyof P & string)[];
  /** The callback props that dispatch events. In a map, each function makes the event, or returns `null`. */
  events?: { [Name in keyof P]?: EventMaker<NonNullable<P[Name]>> } | readonly (keyof P & string)[];
  /** Renders into a shadow root. `true` is `'open'`. */
  shadow?: boolean | ShadowRootMode;
  /** CSS for the shadow root. */
  styles?: string | CSSStyleSheet | readonly (string | CSSStyleSheet)[];
  /** Methods of the component's ref that the element gets too. */
  methods?: readonly string[];
  /** The tag of a built-in element to extend, such as `'button'`. */
  extends?: keyof HTMLElementTagNameMap;
  /** Makes the element a form control, whose component gets `value`, `onChange`, `onBlur` and `disabled`. */
  formAssociated?: boolean;
  /** For a form control whose component names those props otherwise, or reports its value in its own way. */
  modelProps?: ModelProps<keyof P & string>;
}

/** The class of an element that has the component's props as properties. */
export type ReactElementClass<P = Props> = new () => HTMLElement & Partial<Omit<P, keyof HTMLElement>>;
