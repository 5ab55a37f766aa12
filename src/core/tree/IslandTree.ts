import { commitNow, commitUrgently, forZone, restartLoopCount } from '../timing/commit.js';
import { Group } from './Group.js';
import type { Around, Host } from './HostContext.js';
import { isRendering } from '../internals/isRendering.js';
import { later } from '../timing/later.js';
import type { IslandOptions } from './options.js';
import { Root, type Tenant } from './Root.js';
import { redraw, type Refreshable } from './views.js';
import { reactZone, type Runner } from '../timing/zones.js';

/** The steps of an island's life that its tree sets off. */
export interface TreeIsland extends Refreshable {
  /** Joins its list, so that the next render mounts it. */
  enter(): void;
  unmount(): void;
  /** Leaves its list, once it is empty and its boundary has caught what its clean-ups threw. */
  release(): void;
}

/** Gives React some updates, and has it commit them. */
type Committer = (update: () => void) => void;

/**
 * The one React root of an app. It collects its islands' changes until the host commits them.
 *
 * React constructs what is new before it unmounts what is old. So a commit has two steps, and an island
 * never undoes its successor's work: *empty* the islands that leave, then *draw* all other changes.
 */
export class IslandTree implements Tenant {
  /** The islands that sit in no other island's slot. */
  readonly list = new Group(this);
  /** Every island that has been shown and is not unmounted, nested ones too. */
  readonly islands = new Set<TreeIsland>();
  destroyed = false;
  /** Put around the wrapper and around each island, for contexts that depend on the island's place. */
  around?: Around;
  /** Where its components' effects and handlers run. */
  workZone: Runner = reactZone;
  private root?: Root;
  private readonly changed = new Set<Refreshable>();
  private readonly entering = new Set<TreeIsland>();
  private readonly leaving: TreeIsland[] = [];
  /** How many times React has been told to empty islands, and has yet to. */
  private emptying = 0;
  private readonly emptied: TreeIsland[] = [];
  /** Set if islands were held back from the last draw, because others were still emptying. */
  private drawWhenEmptied = false;
  /** How many times React has been told to draw, and has yet to. */
  private draws = 0;
  private drawListener?: () => void;
  private readonly errors: unknown[] = [];

  constructor(
    readonly options: IslandOptions,
    private readonly deliver: (error: unknown) => void,
    /** What the wrapper's hooks see. */
    readonly host?: Host,
  ) {}

  /** Whether `commit` has anything to do. */
  get pending(): boolean {
    const { changed, entering, leaving, emptied } = this;
    if (changed.size + leaving.length + emptied.length > 0) return true;
    return !this.drawWhenEmptied && (entering.size > 0 || this.emptying > 0);
  }

  /** Whether it has its root, and so its wrapper. */
  get started(): boolean {
    return !!this.root;
  }

  /** Whether React has changes of ours that are not yet in the DOM. */
  get drawing(): boolean {
    return this.draws > 0;
  }

  add(island: TreeIsland): void {
    this.islands.add(island);
    this.entering.add(island);
  }

  invalidate(branch: Refreshable): void {
    branch.stale = true;
    this.changed.add(branch);
  }

  dismiss(island: TreeIsland): void {
    const isInReact = this.islands.delete(island) && !this.entering.delete(island);
    if (isInReact) this.leaving.push(island);
    else island.release();
  }

  /** Brings the DOM up to date: now, or inside a React event handler when that ends, or as soon as React allows. */
  commit(): void {
    this.commitBy(commitUrgently);
  }

  /** As `commit`, for a caller that needs the DOM even in the middle of a handler, or knows that none runs. */
  commitNow(): void {
    this.commitBy(commitNow);
  }

  /** The first step of `commit` alone, for islands whose elements are about to go. A `commit` must follow. */
  commitUnmounts(): void {
    if (this.leaving.length === 0 || isRendering()) return;
    this.workZone.run(() => {
      commitUrgently(forZone(this.workZone, () => this.empty()));
      if (this.emptying === 0) restartLoopCount();
    });
  }

  /** Sets what to call whenever a draw has reached the DOM. That is inside React's commit. */
  onDrawn(listener: () => void): void {
    this.drawListener = listener;
  }

  /** Unmounts every island, and then the wrapper. */
  destroy(): void {
    for (const island of this.islands) island.unmount();
    this.destroyed = true;
    if (this.root) this.invalidate(this.root);
  }

  /** Queues an error for the host, whose handler may throw and so must not run inside React. */
  report(error: unknown): void {
    this.errors.push(error);
    later(() => this.deliverErrors());
  }

  deliverErrors(): void {
    while (this.errors.length > 0) this.deliver(this.errors.shift());
  }

  private commitBy(committer: Committer): void {
    if (!this.pending) return;
    // State must not be set during a render, and a microtask is never inside one.
    if (isRendering()) later(() => this.workZone.run(() => this.runSteps(commitNow)));
    else this.workZone.run(() => this.runSteps(committer));
  }

  private runSteps(committer: Committer): void {
    if (this.leaving.length > 0) committer(forZone(this.workZone, () => this.empty()));
    committer(forZone(this.workZone, () => this.draw()));
    // A commit that has to wait for another may be part of a true loop, and stays in React's count.
    if (!this.drawing) restartLoopCount();
  }

  private empty(): void {
    const islands = this.leaving.splice(0);
    for (const island of islands) {
      island.stale = true;
      redraw(island);
    }
    this.emptying++;
    this.root!.afterCommit(() => {
      this.emptying--;
      for (const island of islands) this.emptied.push(island);
      if (this.drawWhenEmptied) this.draw();
    });
  }

  private draw(): void {
    // Updates cannot wait: they must render with the state that a running handler sets.
    this.drawWhenEmptied = this.emptying > 0;
    if (!this.drawWhenEmptied) {
      for (const island of this.entering) island.enter();
      this.entering.clear();
    }
    this.refresh();
    if (!this.root) {
      this.root = Root.for(this);
      this.root.admit(this);
    }
    const { root } = this;
    const emptied = this.emptied.splice(0);
    this.draws++;
    // This commit hands what their clean-ups threw to the emptied islands' boundaries, which can then go.
    root.afterCommit(() => {
      this.draws--;
      this.drawListener?.();
      for (const island of emptied) island.release();
      if (emptied.length > 0) this.refresh();
      if (this.destroyed && !this.drawWhenEmptied && this.emptied.length === 0) root.dismiss(this);
    });
  }

  private refresh(): void {
    for (const branch of this.changed) redraw(branch);
    this.changed.clear();
  }
}
