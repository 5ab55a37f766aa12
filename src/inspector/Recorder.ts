import type { AnyComponent, Props } from '../core/component.js';
import { owners } from '../core/container.js';
import { Island } from '../core/Island.js';
import type { IslandTree } from '../core/IslandTree.js';

/** What the inspector uses of an AngularJS binding, which it cannot import. */
interface Binding {
  name: string;
  depth: string;
  expression?: (...args: unknown[]) => unknown;
  sourceText?: string;
  check(): boolean;
}

type Watching = Island & { sources?: Binding[]; glance?: { evaluate?: unknown } };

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

/**
 * Measures islands by wrapping their methods while it is open. The library itself has no hook for
 * this, so that it costs nothing in an app that does not import the inspector.
 */
export class Recorder {
  private readonly trees = new Set<IslandTree>();
  private readonly records = new Map<Island, { stats: Stats; changed: Set<string>; undo: (() => void)[] }>();
  private readonly original = Island.prototype.show;
  private lastId = 0;

  constructor() {
    const { original } = this;
    const note = this.noteRender.bind(this);
    Island.prototype.show = function (this: Island, component?: AnyComponent, props?: Props) {
      note(this, props);
      original.call(this, component, props);
    };
    for (const container of allElements(document)) {
      const island = owners.get(container) as Island | undefined;
      if (island) this.trees.add(island.tree);
    }
    this.read();
  }

  /** Every island that is mounted now. */
  read(): [Island, Stats][] {
    for (const [island, { undo }] of this.records) {
      if (island.unmounted && this.records.delete(island)) undo.forEach((step) => step());
    }
    const islands = [...this.trees].flatMap((tree) => [...tree.islands]).filter(({ unmounted }) => !unmounted);
    return islands.map((island) => [island, this.recordOf(island).stats]);
  }

  reset(): void {
    for (const { stats } of this.records.values()) {
      Object.assign(stats, { renders: 0, lastChanged: [] });
      for (const watch of stats.watches) watch.time = 0;
    }
  }

  close(): void {
    Island.prototype.show = this.original;
    for (const { undo } of this.records.values()) undo.forEach((step) => step());
    this.records.clear();
  }

  private noteRender(island: Island, props: Props = {}): void {
    const { stats, changed } = this.recordOf(island);
    const last = island.props;
    const replaced = last
      ? Object.keys({ ...last, ...props }).filter((name) => !Object.is(last[name], props[name]))
      : [];
    const inPlace = [...changed].filter((name) => !replaced.includes(name) && (name in props || !replaced.length));
    this.trees.add(island.tree);
    stats.renders++;
    stats.lastChanged = [...replaced, ...inPlace.map((name) => `${name} (in place)`)];
    changed.clear();
  }

  private recordOf(island: Watching): NonNullable<ReturnType<Recorder['records']['get']>> {
    let record = this.records.get(island);
    if (!record) {
      record = { stats: { id: ++this.lastId, renders: 0, lastChanged: [], watches: [] }, changed: new Set(), undo: [] };
      this.records.set(island, record);
      for (const binding of island.sources ?? []) {
        if (binding.expression) record.undo.push(timeBinding(island, binding, record.stats, record.changed));
      }
    }
    return record;
  }
}

/** Times a binding's comparisons, and the evaluations that the digest makes outside them. Returns the undo. */
function timeBinding(island: Watching, binding: Binding, stats: Stats, changed: Set<string>): () => void {
  const { check, expression, sourceText } = binding as Required<Binding>;
  const watch = { name: binding.name, depth: binding.depth, time: 0 };
  let isTiming = false;
  const timed = <Result>(task: () => Result): Result => {
    if (isTiming) return task();
    const begin = performance.now();
    isTiming = true;
    try {
      return task();
    } finally {
      isTiming = false;
      watch.time += performance.now() - begin;
    }
  };
  // Without its text, the island's glance calls the expression by itself, not joined with the others.
  const setExpression = (next: typeof expression, nextText = ''): void => {
    binding.expression = next;
    binding.sourceText = nextText;
    island.glance!.evaluate = undefined;
  };
  if (!(expression as { constant?: boolean }).constant) stats.watches.push(watch);
  setExpression(new Proxy(expression, { apply: (_target, _this, args) => timed(() => expression(...args)) }));
  binding.check = () => {
    const found = timed(() => check.call(binding));
    if (found) changed.add(binding.name);
    return found;
  };
  return () => {
    setExpression(expression, sourceText);
    delete (binding as Partial<Binding>).check;
  };
}
