import type { Props } from '../core/props/component.js';
import { owners } from '../core/dom/container.js';
import type { Island } from '../core/tree/Island.js';
import type { IslandTree } from '../core/tree/IslandTree.js';
import { observeIslands, type IslandObserver, type WatchedProp } from '../core/tree/observer.js';

/** What is known of one island since the inspector opened. */
export interface Stats {
  id: number;
  renders: number;
  /** The props that caused the last render. */
  lastChanged: string[];
  /** For each watched attribute, its depth and the ms spent on it. */
  watches: { name: string; depth: string; time: number }[];
}

function* allElements(root: ParentNode): Generator<Element | ShadowRoot> {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (!element.shadowRoot) continue;
    yield element.shadowRoot;
    yield* allElements(element.shadowRoot);
  }
}

interface IslandRecord {
  stats: Stats;
  /** The props in which the host has found a change since the last render. */
  changed: Set<string>;
}

/** Measures all islands of the page, from its creation until it is closed. */
export class Recorder implements IslandObserver {
  private readonly trees = new Set<IslandTree>();
  private readonly records = new Map<Island, IslandRecord>();
  private readonly stopObserving = observeIslands(this);
  private lastId = 0;

  constructor() {
    for (const container of allElements(document)) {
      const island = owners.get(container) as Island | undefined;
      if (island) this.trees.add(island.tree);
    }
    this.read();
  }

  /** Every island that is mounted now. */
  read(): [Island, Stats][] {
    for (const island of this.records.keys()) {
      if (island.phase === 'unmounted') this.records.delete(island);
    }
    const islands = [...this.trees].flatMap((tree) => [...tree.islands] as Island[]);
    return islands.map((island) => [island, this.recordOf(island).stats]);
  }

  reset(): void {
    for (const { stats } of this.records.values()) {
      Object.assign(stats, { renders: 0, lastChanged: [] });
      for (const watch of stats.watches) watch.time = 0;
    }
  }

  close(): void {
    this.stopObserving();
    this.records.clear();
  }

  willRender(island: Island, props: Props = {}): void {
    const { stats, changed } = this.recordOf(island);
    const last = island.props;
    const replaced = last
      ? Object.keys({ ...last, ...props }).filter((name) => !Object.is(last[name], props[name]))
      : [];
    const inPlace = [...changed].filter((name) => !replaced.includes(name) && (name in props || !replaced.length));
    this.trees.add(island.tree);
    stats.renders++;
    stats.lastChanged = last ? [...replaced, ...inPlace.map((name) => `${name} (in place)`)] : [];
    changed.clear();
  }

  compared(island: Island, { name }: WatchedProp, changed: boolean, time: number): void {
    const record = this.recordOf(island);
    const watch = record.stats.watches.find((known) => known.name === name);
    if (watch) watch.time += time;
    if (changed) record.changed.add(name);
  }

  private recordOf(island: Island): IslandRecord {
    let record = this.records.get(island);
    if (!record) {
      const watches = island.watchedProps().map(({ name, depth }) => ({ name, depth, time: 0 }));
      record = { stats: { id: ++this.lastId, renders: 0, lastChanged: [], watches }, changed: new Set() };
      this.records.set(island, record);
    }
    return record;
  }
}
