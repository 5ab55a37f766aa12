import { createElement, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { nameOf, type AnyComponent, type Props } from '../props/component.js';
import { claimContainer, releaseContainer, type Container } from '../dom/container.js';
import { thrownBy } from '../errors.js';
import type { Group, Member } from './Group.js';
import { provide } from './HostContext.js';
import type { IslandTree, TreeIsland } from './IslandTree.js';
import { nestAround } from './Nest.js';
import { currentObserver, type Observed, type WatchedProp } from './observer.js';
import type { IslandOptions } from './options.js';
import { checkReactVersion } from '../react/reactVersion.js';
import { boundaryNamed, type GuardedBranch, type View } from './views.js';

/** An island's life, in order. One that is `leaving` takes no more props, but keeps its content. */
export type IslandPhase = 'created' | 'shown' | 'leaving' | 'unmounted';

interface Failure {
  error: unknown;
  stage: 'caught' | 'fallback shown' | 'fallback threw';
}

/**
 * One React component in an element that something else owns. Hosts extend it, and call `show` and
 * `unmount`; the changes reach the DOM at the tree's next commit.
 */
export class Island implements GuardedBranch, Member, Observed, TreeIsland {
  phase: IslandPhase = 'created';
  view?: View;
  group?: Group;
  stale = false;
  /** The name that the host knows the component by, if any. */
  name?: string;
  component?: AnyComponent;
  props?: Props;
  /** The nest or tree that draws it. The default is the nest around its element. */
  home?: { list: Group };
  /** Set by a host whose islands do not all have the tree's. */
  options?: IslandOptions;
  private failure?: Failure;

  constructor(
    readonly tree: IslandTree,
    readonly container: Container,
  ) {
    checkReactVersion();
  }

  get nested(): boolean {
    return this.home !== this.tree;
  }

  /** Sets what to render, and gives an island that threw another try. No component renders nothing. */
  show(component?: AnyComponent, props?: Props): void {
    const { tree, container } = this;
    if (this.phase === 'unmounted') return;
    currentObserver()?.willRender(this, props);
    this.component = component;
    this.props = props;
    this.failure = undefined;
    if (this.phase !== 'created') return tree.invalidate(this);
    this.phase = 'shown';
    claimContainer(container, this, tree.islands.size);
    this.home ??= nestAround(container, tree) ?? tree;
    tree.add(this);
  }

  enter(): void {
    this.home!.list.add(this);
  }

  /** Empties the island for good. Its boundary stays until its clean-ups have run, to catch theirs. */
  unmount(): void {
    if (this.phase === 'unmounted') return;
    this.phase = 'unmounted';
    this.failure = undefined;
    this.tree.dismiss(this);
  }

  release(): void {
    releaseContainer(this.container, this);
    this.group?.remove(this);
  }

  toElement(key: number): ReactElement {
    return createElement(boundaryNamed(this.displayName()), { key, branch: this });
  }

  draw(): ReactNode {
    if (this.phase === 'unmounted') return null;
    return createPortal(provide(this, this.drawContent(), this.tree.around), this.container);
  }

  restart(): void {
    this.failure = undefined;
  }

  fail(error: unknown, componentStack?: string | null): void {
    const { failure } = this;
    // Several components may throw in one commit. The island has failed once.
    if (failure && failure.stage !== 'fallback shown') return;
    this.failure = { error, stage: failure ? 'fallback threw' : 'caught' };
    if (failure) this.tree.report(thrownBy(`the errorFallback of ${this.label()}`, error, componentStack));
    else this.reportThrow(error, componentStack);
  }

  reportThrow(error: unknown, componentStack?: string | null): void {
    this.tree.report(thrownBy(this.label(), error, componentStack));
  }

  displayName(): string {
    return this.name || nameOf(this.component) || this.container.nodeName.toLowerCase();
  }

  /** The island's name, quoted for a message. */
  label(): string {
    return `"${this.displayName()}"`;
  }

  /** The props that the host compares by itself. */
  watchedProps(): readonly WatchedProp[] {
    return [];
  }

  protected drawContent(): ReactNode {
    const { component, props, failure } = this;
    const { errorFallback } = this.options ?? this.tree.options;
    if (!failure) return component && createElement(component, props);
    if (!errorFallback || failure.stage === 'fallback threw') return null;
    failure.stage = 'fallback shown';
    const retry = (): void => {
      this.show(this.component, this.props);
      this.tree.commit();
    };
    return createElement(errorFallback, { error: failure.error, retry });
  }
}
