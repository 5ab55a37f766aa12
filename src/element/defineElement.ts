import type { ComponentType } from 'react';
import type { Props } from '../core/props/component.js';
import { describe, fault, faultFrom } from '../core/errors.js';
import type { NoInfer } from '../core/props/NoInfer.js';
import type { ElementOptions, ReactElementClass } from './options.js';
import { toElement } from './toElement.js';

/** What each of our classes was defined from. */
const sources = new WeakMap<object, unknown[]>();

/** Options as text. Functions count by their source, since a second call makes its inline ones anew. */
const print = (options: object): string =>
  JSON.stringify(
    Object.entries(options).sort(([a], [b]) => a.localeCompare(b)),
    (_key, value: unknown) => (typeof value === 'function' ? String(value) : value),
  );

/**
 * Registers a React component as a custom element. The same definition twice is harmless.
 *
 * @example
 * defineElement('x-hello', Hello, { props: { name: 'string' }, events: ['onWave'] });
 */
export function defineElement<P = Props>(
  tag: string,
  Component: ComponentType<P>,
  options: ElementOptions<NoInfer<P>> = {},
): ReactElementClass<P> {
  const { wrapper, errorFallback, ...data } = options;
  const source = [Component, wrapper, errorFallback, print(data)];
  const existing = customElements.get(tag);
  if (existing) {
    if (sources.get(existing)?.every((part, index) => part === source[index])) return existing as ReactElementClass<P>;
    throw fault(`<${tag}> is already defined, with another component or other options. Choose another tag.`);
  }
  const Element = toElement(Component, options);
  try {
    customElements.define(tag, Element, { extends: options.extends });
  } catch (error) {
    throw faultFrom(`cannot define ${describe(tag)}. A tag needs a dash and lower case, as in "my-card"`, error);
  }
  sources.set(Element, source);
  return Element;
}
