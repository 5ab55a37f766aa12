import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { RemoteError, RemoteErrorCode } from './RemoteError.js';

/** What a remote's `errorFallback` receives. */
export interface RemoteErrorFallbackProps {
  error: RemoteError;
  /** Asks the server again. */
  retry: () => void;
}

/** At once, near the viewport, when the page is idle, at the fallback's first hover or focus, or at a DOM event. */
export type When = 'mount' | 'visible' | 'idle' | 'interaction' | { event: string };

/** The options of every kind of remote. */
export interface CommonOptions {
  /** Or a function that finds it, in a registry for instance. */
  url: string | (() => string | Promise<string>);
  /** The default is the default export, else the only one, else `App`. */
  export?: string;
  /** Shown while it loads. */
  fallback?: ReactNode;
  /** Shown if it cannot be loaded, or throws: a component, or content as for `fallback`. */
  errorFallback?: ComponentType<RemoteErrorFallbackProps> | ReactElement | string;
  onLoad?: () => void;
  onError?: (error: RemoteError) => void;
  /** For each attempt, in ms. The default is 10,000. */
  timeout?: number;
  /** Further attempts after a fault of the network or server, each after twice the wait of the last. */
  retries?: number;
  /** A Subresource Integrity hash, such as `sha384-…`. */
  integrity?: string;
  /** The page's Content Security Policy nonce. */
  nonce?: string;
  /** When to start loading. The default is `'mount'`. */
  when?: When;
}

export type RemoteFormat = 'esm' | 'commonjs' | 'global' | 'mountable' | 'html';

/** Where a remote is, and how to load it. */
export interface RemoteOptions extends CommonOptions {
  /** What it was built as. The default is `'esm'`. */
  format?: RemoteFormat;
  /** For `'global'`: the variable that the script sets. It may be a dotted path. */
  global?: string;
  /** Modules by id for `'commonjs'`, globals by name for scripts. The host's React is always there. */
  shared?: Record<string, unknown>;
  /** For `'commonjs'`: takes the place of `fetch`. It may resolve to the source itself. */
  fetch?: (url: string, init: RequestInit) => Promise<Response | string>;
}

/** One attempt to load a remote. */
export interface Attempt {
  /** The URL that messages name. */
  url: string;
  /** The URL to ask for. After a failure it is one that the browser has not seen. */
  freshUrl: string;
  /** Aborted at the timeout. */
  signal: AbortSignal;
}

/** A way to load remotes: the plain formats, or Module Federation. */
export interface Source<Options extends CommonOptions> {
  /** What, besides URL and integrity, tells one module from another. */
  identify(options: Options): unknown[];
  /** Resolves to the module's exports. It should reject with a `RemoteError`. */
  load(attempt: Attempt, options: Options): Promise<unknown>;
  /** Looks closer at the last attempt's error, where the browser has kept the reason to itself. */
  explain?(error: RemoteError, signal: AbortSignal, options: Options): Promise<RemoteError>;
  /** In place of the usual ones, where these options call for others. */
  remedies?(options: Options): Partial<Record<RemoteErrorCode, string>>;
}
