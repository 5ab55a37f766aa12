import { isValidElement } from 'react';
import type { AnyComponent, Props } from '../core/props/component.js';
import { describe } from '../core/errors.js';
import { fromElementClass } from './fromElementClass.js';
import { fromMountable, type Mountable } from './fromMountable.js';
import { fromParcel, isParcel } from './fromParcel.js';
import { remoteError } from './RemoteError.js';

/** One component for each export, so that React never takes it for a new one. */
const adapted = new WeakMap<object, AnyComponent>();

function toComponent(value: unknown): AnyComponent | undefined {
  if (Object(value) !== value || isValidElement(value as object)) return undefined;
  const candidate = value as Props & object;
  if (!adapted.has(candidate)) {
    if (candidate.prototype instanceof HTMLElement)
      adapted.set(candidate, fromElementClass(value as CustomElementConstructor));
    else if (typeof value === 'function' || candidate.$$typeof) return value as AnyComponent;
    else if (isParcel(candidate)) adapted.set(candidate, fromParcel(candidate));
    else if (typeof candidate.mount === 'function') adapted.set(candidate, fromMountable(value as Mountable));
  }
  return adapted.get(candidate);
}

/** The named export, else the default, else the only one, else `App`, as a React component. */
export function pickComponent(url: string, exports: unknown, name?: string): AnyComponent {
  const fields = Object(exports) as Props;
  const names = Object.keys(fields).filter((key) => key !== '__esModule');
  const itself = (name ?? 'default') === 'default' && !names.includes('default') && toComponent(exports);
  if (itself) return itself;
  if (!names.length) throw remoteError('wrong-format', url, 'it exports nothing');
  const chosen = name ?? (names.includes('default') ? 'default' : names.length === 1 ? names[0] : 'App');
  const component = names.includes(chosen) && toComponent(fields[chosen]);
  if (component) return component;
  const reason = names.includes(chosen)
    ? `its export "${chosen}" is ${describe(fields[chosen])}, not a component`
    : `it has no export "${chosen}"`;
  throw remoteError('missing-export', url, `${reason} (it exports ${names.join(', ')})`);
}
