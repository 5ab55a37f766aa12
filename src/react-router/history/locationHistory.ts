import type { auto } from 'angular';
import { historyOf } from '../historyOf.js';

/** `$location` as a history. Its URLs are those of `$location.url()`. */
export interface RouterHistory {
  /** Where the app is. A location has the same `key` on the way back. */
  readonly location: { pathname: string; search: string; hash: string; state: unknown; key: string };
  push(url: string, state?: unknown): void;
  replace(url: string, state?: unknown): void;
  go(delta: number): void;
  /** The `href` of a link to `url`. */
  createHref(url: string): string;
  /** Calls `listener` after AngularJS has made or cancelled a change. Returns a function that stops it. */
  listen(listener: () => void): () => void;
}

/**
 * The history that `LocationRouter` and `createLocationRouter` run on, for another router. It needs no React Router.
 *
 * @example
 * const history = locationHistory(injector);
 * history.listen(() => show(history.location.pathname));
 */
export function locationHistory(injector: auto.IInjectorService): RouterHistory {
  const history = historyOf(injector, 'locationHistory');
  const { push, replace, go, createHref, listen } = history;
  return {
    get location() {
      return history.entry.location;
    },
    push,
    replace,
    go,
    createHref,
    listen,
  };
}
