import type { Props } from '../props/component.js';
import { shared } from '../shared.js';

/** A prop that a host compares by itself. */
export interface WatchedProp {
  readonly name: string;
  readonly depth: string;
}

/** An island, as far as an observer needs to know it. */
export interface Observed {
  readonly props?: Props;
  watchedProps(): readonly WatchedProp[];
}

/** Hears what all islands of the page do. The inspector is one. */
export interface IslandObserver {
  /** `island.props` are still those of the last render. */
  willRender(island: Observed, props?: Props): void;
  /** A prop was evaluated and compared, which took `time` ms. */
  compared(island: Observed, prop: WatchedProp, changed: boolean, time: number): void;
}

const page = /* @__PURE__ */ shared<{ observer?: IslandObserver }>('observer', {});

/** The islands that are in no tree yet, and what each waits for. */
export const waitingIslands = /* @__PURE__ */ shared('waiting islands', new Map<Observed, string>());

export const currentObserver = (): IslandObserver | undefined => page.observer;

/** Sets the page's one observer, and returns a function that removes it. */
export function observeIslands(next: IslandObserver): () => void {
  page.observer = next;
  return () => {
    if (page.observer === next) page.observer = undefined;
  };
}
