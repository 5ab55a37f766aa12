// What the browser's code knows of `/angular/server`, which it must never import.
import { InjectionToken, type ComponentMirror, type Injector, type ViewContainerRef } from '@angular/core';
import { useContext, type ReactElement, type ReactNode } from 'react';
import type { Props } from '../core/props/component.js';
import { HostContext, type Host } from '../core/tree/HostContext.js';
import type { Bindings } from './fromAngular/Bindings.js';
import type { ReactApp } from './ReactApp.js';
import type { TemplateIsland } from './TemplateIsland.js';

/** What a `<react-component>` and its directives ask of their island, in a browser or on a server. */
export type ComponentIsland = Pick<
  TemplateIsland,
  'container' | 'tree' | 'inputs' | 'control' | 'refresh' | 'checkContent' | 'unmount'
>;

/** The islands of one request. */
export interface ServerIslands {
  add(app: ReactApp, element: Element, injector: Injector, views: () => ViewContainerRef): ComponentIsland;
}

export const SERVER_ISLANDS = /* @__PURE__ */ new InjectionToken<ServerIslands>('provideReactOnServer');

/** One use of a `fromAngular` component. */
export interface ComponentUse {
  mirror: ComponentMirror<unknown>;
  bindings: Bindings;
  injector: Injector;
  props: Props;
}

/** A render on a server, where no effect follows. */
export interface ServerRender {
  /** The place for an Angular component, which is created once React has finished. */
  placeComponent(use: ComponentUse, children: ReactNode): ReactElement;
}

export interface ServerHost extends Host {
  readonly serverRender?: ServerRender;
}

export const useServerRender = (): ServerRender | undefined =>
  (useContext(HostContext) as ServerHost | undefined)?.serverRender;
