import type { PathNode, StateObject } from '@uirouter/angularjs';
import type { UIViewAddress } from '@uirouter/react';
import angular from 'angular';
import { isComponent, type AnyComponent } from '../core/props/component.js';

/** A view of a state, as UI-Router has read it. */
export interface ViewDeclaration {
  $name: string;
  $context: StateObject;
  component?: unknown;
  /** The resolve for each prop that has another name. */
  bindings?: Record<string, string>;
  resolveAs: string;
}

/** What a `ui-view` leaves on its element for the views and links inside it. */
export interface ViewData {
  $uiView: { name: string; fqn: string; creationContext: StateObject };
  /** Unset while no state fills it. */
  $cfg?: { path: PathNode[]; viewDecl: ViewDeclaration; reactComponent?: AnyComponent };
}

export const viewAround = (element: Element): ViewData | undefined => angular.element(element).inheritedData('$uiView');

/** The view that an element is in, as @uirouter/react names it. */
export function addressOf(element?: Element): UIViewAddress | undefined {
  const view = element && viewAround(element);
  return view && { fqn: view.$uiView.fqn, context: view.$cfg?.viewDecl.$context ?? view.$uiView.creationContext };
}

/** A view's component, also in `views: { side: Menu }`, where UI-Router has taken it for an object of options. */
export function componentOf({ $context, $name, component }: ViewDeclaration): unknown {
  const views: Record<string, unknown> = $context.self.views ?? {};
  const given = views[$name] ?? ($name === '$default' ? views[''] : undefined);
  return component ?? (isComponent(given) ? given : undefined);
}
