import { useContext } from 'react';
import { fault } from '../core/errors.js';
import { HostContext, hostElement } from '../core/tree/HostContext.js';

/**
 * The element that the component is rendered in.
 *
 * @example
 * useHostElement().toggleAttribute('open');
 */
export function useHostElement<Host extends Element = HTMLElement>(): Host {
  const element = hostElement(useContext(HostContext) ?? {});
  if (element) return element as Host;
  throw fault('useHostElement is outside any element. Use it in a component that is given to defineElement.');
}
