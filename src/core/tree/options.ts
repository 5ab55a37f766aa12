import type { ComponentType, ReactNode } from 'react';

/** What an `errorFallback` component receives. */
export interface ErrorFallbackProps {
  /** What the island threw. */
  error: unknown;
  /** Renders the island again with its current props. */
  retry: () => void;
}

/** The options that every host takes. */
export interface IslandOptions {
  /** Mounted once above all islands of the app: the place for context providers. */
  wrapper?: ComponentType<{ children: ReactNode }>;
  /** Shown in place of an island that threw. By default the island is left empty. */
  errorFallback?: ComponentType<ErrorFallbackProps>;
  /** Renders all islands under React's `StrictMode`. */
  strictMode?: boolean;
}
