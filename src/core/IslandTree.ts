import { createElement, Fragment, StrictMode, type ReactNode } from 'react';
import { commitNow } from './commitNow.js';
import { createRenderer } from './createRenderer.js';
import { faultFrom } from './errors.js';
import { Group } from './Group.js';
import { provide, type Host } from './HostContext.js';
import { isRendering } from './internals.js';
import type { Island } from './Island.js';
import { later } from './later.js';
import type { IslandOptions } from './options.js';
import { Boundary, View, type Branch, type Refreshable } from './views.js';

/** The one React root of an app. It collects its islands' changes until the host commits them. */
export class IslandTree implements Branch {
  view?: View;
  /** The islands that sit in no other island's slot. */
  readonly list = new Group(this);
  /** Every island that React holds, nested ones too. */
  readonly islands = new Set<Island>();
  destroyed?: boolean;
  private readonly changed = new Set<Refreshable>();
  private readonly errors: unknown[] = [];
  private dismissed: Island[] = [];
  private rootContent?: ReactNode;
  private renderRoot?: (node: ReactNode) => void;

  constructor(
    readonly options: IslandOptions,
    private readonly deliver: (error: unknown) => void,
    /** What the wrapper's hooks see. */
    readonly host?: Host,
  ) {}

  invalidate(branch: Refreshable): void {
    branch.stale = true;
    this.changed.add(branch);
  }

  dismiss(island: Island): void {
    this.invalidate(island);
    this.dismissed.push(island);
  }

  /** Whether `commit` has work that it can do now. */
  get pending(): boolean {
    return this.changed.size > 0 && !isRendering();
  }

  /** Brings the DOM up to date: now, or as soon as React allows. */
  commit(): void {
    const commit = (): void => commitNow(() => this.applyChanges());
    // A microtask is never inside a render, so it need not ask again.
    if (this.pending) commit();
    else if (this.changed.size) later(commit);
  }

  /** Unmounts every island, and then the wrapper. */
  destroy(): void {
    for (const island of this.islands) island.unmount();
    this.destroyed = true;
    if (this.renderRoot) this.invalidate(this);
  }

  /** Queues an error for the host, whose handler may throw and so must not run inside React. */
  report(error: unknown): void {
    this.errors.push(error);
    later(() => this.deliverErrors());
  }

  reportThrow(thrower: string, error: unknown, componentStack?: string | null): void {
    this.report(Object.assign(faultFrom(`${thrower} threw`, error), { componentStack }));
  }

  deliverErrors(): void {
    while (this.errors.length) this.deliver(this.errors.shift());
  }

  draw(): ReactNode {
    return this.rootContent;
  }

  /** Only the wrapper's errors get this far. The islands that can do without it go on. */
  fail(error: unknown, componentStack?: string | null): void {
    this.reportThrow('the wrapper', error, componentStack);
    this.rootContent = this.wrapList();
  }

  private wrapList(wrapper: IslandOptions['wrapper'] = Fragment): ReactNode {
    const children = createElement(View, { branch: this.list });
    return provide(this.host, createElement(wrapper, { children }));
  }

  private applyChanges(): void {
    const { changed, dismissed, options } = this;
    for (const branch of changed) branch.view?.forceUpdate();
    changed.clear();
    if (!this.renderRoot) {
      this.rootContent = this.wrapList(options.wrapper);
      this.renderRoot = createRenderer();
      this.renderRoot(
        createElement(options.strictMode ? StrictMode : Fragment, null, createElement(Boundary, { branch: this })),
      );
    }
    if (dismissed.length) {
      this.dismissed = [];
      // The first commit runs the islands' clean-ups, the second hands their errors to the boundaries.
      this.afterCommit(() => this.afterCommit(() => this.release(dismissed)));
    } else if (this.destroyed) this.renderRoot(null);
  }

  private release(islands: Island[]): void {
    for (const island of islands) island.release();
    this.applyChanges();
  }

  private afterCommit(task: () => void): void {
    if (this.view) this.view.forceUpdate(task);
    else task();
  }
}
