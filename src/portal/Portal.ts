import { createElement, Fragment, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { guardContainer, portalCounts, unguardContainer } from '../core/dom/container.js';
import { later } from '../core/timing/later.js';
import { watchPortalTarget } from './watchPortalTarget.js';

export interface PortalProps {
  /** The target's `data-react-portal-id`. */
  to: string;
  /** Also renders the content in place, as a copy with state of its own. */
  showInReact?: boolean;
  children?: ReactNode;
}

/** Legacy code may empty a target. React would then fail to add or remove nodes, and unmount the whole app. */
function guard(target: Element): () => void {
  portalCounts.set(target, (portalCounts.get(target) ?? 0) + 1);
  guardContainer(target);
  // Later, since React removes the nodes after it has ended this effect.
  return () =>
    later(() => {
      portalCounts.set(target, portalCounts.get(target)! - 1);
      unguardContainer(target);
    });
}

/**
 * Renders its children into the legacy page's element with this `data-react-portal-id`, whenever there is one.
 *
 * @example
 * <Portal to="toolbar"><CartButton /></Portal>
 */
export function Portal({ to, showInReact, children }: PortalProps): ReactElement {
  const [target, setTarget] = useState<Element | null>(null);
  useLayoutEffect(() => watchPortalTarget(to, setTarget), [to]);
  useLayoutEffect(() => (target ? guard(target) : undefined), [target]);
  return createElement(Fragment, null, showInReact && children, target && createPortal(children, target));
}
