import { createElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { nameOf, type AnyComponent, type Props } from './component.js';
import { claimContainer, releaseContainer, type Container } from './container.js';
import type { Group, Member } from './Group.js';
import { provide } from './HostContext.js';
import type { IslandTree } from './IslandTree.js';
import type { IslandOptions } from './options.js';
import { slotAround } from './Slot.js';
import type { View } from './views.js';

/**
 * One React component in an element that something else owns. Hosts extend it, and call `show` and
 * `unmount`; the changes reach the DOM at the tree's next commit.
 */
export class Island implements Member {
  view?: View;
  group?: Group;
  stale = false;
  /** The name that the host knows the component by, if any. */
  name?: string;
  component?: AnyComponent;
  props?: Props;
  unmounted = false;
  /** Set by a host that finds the slot around the island by itself. */
  home?: { list: Group };
  /** Set by a host whose islands do not all have the tree's. */
  options?: IslandOptions;
  private failure?: { error: unknown; fallbackShown?: boolean; fallbackThrew: boolean };

  constructor(
    readonly tree: IslandTree,
    readonly container: Container,
  ) {}

  /** Sets what to render, and gives an island that threw another try. No component renders nothing. */
  show(component?: AnyComponent, props?: Props): void {
    const { tree, container } = this;
    if (this.unmounted) return;
    this.component = component;
    this.props = props;
    this.failure = undefined;
    tree.invalidate(this);
    if (!this.group) {
      claimContainer(container, this, tree.islands.size);
      tree.islands.add(this);
      (this.home ?? slotAround(container, tree) ?? tree).list.add(this);
    }
  }

  /** Empties the island for good. Its boundary stays until its clean-ups have run, to catch theirs. */
  unmount(): void {
    if (this.unmounted) return;
    this.unmounted = true;
    this.failure = undefined;
    if (this.group) this.tree.dismiss(this);
    else this.release();
  }

  /** The second half of `unmount`, called by the tree. */
  release(): void {
    releaseContainer(this.container, this);
    this.tree.islands.delete(this);
    this.group?.remove(this);
  }

  draw(): ReactNode {
    return !this.unmounted && createPortal(provide(this, this.drawContent()), this.container);
  }

  fail(error: unknown, componentStack?: string | null): void {
    const { failure } = this;
    // Several components may throw in one commit. The island has failed once.
    if (failure && !failure.fallbackShown) return;
    this.failure = { error, fallbackThrew: !!failure };
    this.tree.reportThrow(`${failure ? 'the errorFallback of ' : ''}${this.label()}`, error, componentStack);
  }

  /** The island's name, quoted for a message. */
  label(): string {
    return `"${this.name || nameOf(this.component) || this.container.nodeName.toLowerCase()}"`;
  }

  private drawContent(): ReactNode {
    const { component, props, failure } = this;
    const { errorFallback } = this.options ?? this.tree.options;
    if (!failure) return component && createElement(component, props);
    if (!errorFallback || failure.fallbackThrew) return null;
    failure.fallbackShown = true;
    const retry = (): void => {
      this.show(this.component, this.props);
      this.tree.commit();
    };
    return createElement(errorFallback, { error: failure.error, retry });
  }
}
