import { isValidElement, type ComponentType } from 'react';
import { describe, fault } from '../errors.js';

export type Props = Record<string, unknown>;

/** A function prop. */
export type Callback = (...args: unknown[]) => unknown;

/** A function, class, `memo`, `forwardRef` or `lazy` component, whatever its props. */
export type AnyComponent = ComponentType<Props>;

/** What a component, or React's wrapper around one, may carry. */
interface Statics {
  $$typeof?: symbol;
  displayName?: string;
  name?: string;
  propTypes?: object;
  type?: Statics;
  render?: Statics;
}

export const isComponent = (value: unknown): value is AnyComponent =>
  typeof value === 'function' || (!!(value as Statics | undefined)?.$$typeof && !isValidElement(value));

/** Returns `value` if React can render it, and throws an error about `source` if not. */
export function checkComponent(value: unknown, source: string): AnyComponent {
  if (isComponent(value)) return value;
  throw fault(
    `${source} is ${isValidElement(value) ? 'a React element' : describe(value)}, not a component. ` +
      'Pass the function or class itself.',
  );
}

/** Reads a static of the component, or of what its `memo` or `forwardRef` holds. */
function findStatic<Key extends keyof Statics>(component: Statics | undefined, key: Key): Statics[Key] {
  return component && (component[key] || (component.$$typeof && findStatic(component.type ?? component.render, key)));
}

export const nameOf = (component?: AnyComponent): string | undefined =>
  findStatic(component, 'displayName') || findStatic(component, 'name');

export const propTypeNames = (component: AnyComponent): string[] =>
  Object.keys(findStatic(component, 'propTypes') ?? {});
