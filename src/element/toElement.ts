import type { ComponentType } from 'react';
import type { Props } from '../core/props/component.js';
import type { NoInfer } from '../core/props/NoInfer.js';
import { createDefinition } from './definition.js';
import { builtInClass, extendElement } from './extendElement.js';
import type { ElementOptions, ReactElementClass } from './options.js';
import { pagePlatform } from './platform.js';

/**
 * Makes a custom element class of a React component, to register or extend yourself.
 *
 * @example
 * customElements.define('x-hello', toElement(Hello, { props: { name: 'string' } }));
 */
export function toElement<P = Props>(
  Component: ComponentType<P>,
  options: ElementOptions<NoInfer<P>> = {},
): ReactElementClass<P> {
  const definition = createDefinition(Component, options as ElementOptions);
  return extendElement(builtInClass(definition), definition, pagePlatform(options)) as ReactElementClass<P>;
}
