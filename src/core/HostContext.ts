import { createContext, createElement, Suspense, type ReactNode } from 'react';
import type { Container } from './container.js';

/** What hooks can learn of the place where their component is. Each host adds its own fields. */
export interface Host {
  /** The island's element. The wrapper has none. */
  readonly container?: Container;
}

/** The nearest island, or in the app's wrapper, the tree's own host. */
export const HostContext = /* @__PURE__ */ createContext<Host | undefined>(undefined);

/** Puts content under its host's context, and keeps its suspending from the rest of the tree. */
export const provide = (value: Host | undefined, content: ReactNode): ReactNode =>
  createElement(HostContext.Provider, { value }, createElement(Suspense, { fallback: null }, content));
