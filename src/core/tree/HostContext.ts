import { createContext, createElement, Suspense, type ComponentType, type Context, type ReactNode } from 'react';
import type { Container } from '../dom/container.js';
import { shared } from '../shared.js';

/** What hooks can learn of the place where their component is. Each host adds its own fields. */
export interface Host {
  /** The island's element. The wrapper has none. */
  readonly container?: Container;
  /** The injector of Angular 2+, where that is the host. */
  readonly angularInjector?: { get(token: unknown, otherwise?: unknown): unknown };
}

/** The host's element, also where the island is in its shadow root. */
export const hostElement = ({ container }: Host): Element | undefined =>
  container instanceof ShadowRoot ? container.host : (container as Element | undefined);

/** React 15 has no `createContext`, and must get as far as the error that says so. */
const createHostContext = (): Context<Host | undefined> =>
  Object.assign(createContext?.<Host | undefined>(undefined) ?? {}, { displayName: 'IslandHost' });

/** The nearest island, or in the app's wrapper, the tree's own host. */
export const HostContext = /* @__PURE__ */ shared('host context', /* @__PURE__ */ createHostContext());

export type Around = ComponentType<{ children: ReactNode }>;

/** Puts content under its host's context, and keeps its suspending from the rest of the tree. */
export function provide(value: Host | undefined, content: ReactNode, around?: Around): ReactNode {
  const children = createElement(Suspense, { fallback: null }, content);
  return createElement(HostContext.Provider, { value }, around ? createElement(around, { children }) : children);
}
