import type { StateObject } from '@uirouter/angularjs';
import angular from 'angular';
import type { AnyComponent } from '../core/props/component.js';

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
  $uiView: { fqn: string; creationContext: StateObject };
  /** Unset while no state fills it. */
  $cfg?: { viewDecl: ViewDeclaration; reactComponent?: AnyComponent };
}

export const viewAround = (element: Element): ViewData | undefined => angular.element(element).inheritedData('$uiView');
