import { createContext, createElement, Suspense, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { nameOf, type AnyComponent, type Props } from './component.js';
import { claimContainer, releaseContainer, type Container } from './container.js';
import type { Group, Member } from './Group.js';
import { Boundary, type View } from './views.js';

/** The nearest island around a component. */
export const IslandContext = /* @__PURE__ */ createContext<Island | undefined>(undefined);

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
  private failure?: { error: unknown; fallback?: 'shown' | 'failed' };

  constructor(
    /** The list that the island joins: the tree's own, or that of the slot around it. */
    readonly list: Group,
    readonly container: Container,
  ) {}

  /** Sets what to render, and gives an island that threw another try. No component renders nothing. */
  show(component?: AnyComponent, props?: Props): void {
    const { list } = this;
    if (this.unmounted) return;
    this.component = component;
    this.props = props;
    this.failure = undefined;
    list.tree.invalidate(this);
    if (!this.group) {
      claimContainer(this.container, this);
      list.tree.islands.add(this);
      list.add(this, Boundary);
    }
  }

  /** Empties the island for good. Its boundary stays until its clean-ups have run, to catch theirs. */
  unmount(): void {
    if (this.group && !this.unmounted) {
      this.failure = undefined;
      this.list.tree.dismiss(this);
    }
    this.unmounted = true;
  }

  /** The second half of `unmount`, called by the tree. */
  release(): void {
    releaseContainer(this.container, this);
    this.list.tree.islands.delete(this);
    this.group?.remove(this);
  }

  draw(): ReactNode {
    return (
      !this.unmounted &&
      createPortal(
        createElement(
          IslandContext.Provider,
          { value: this },
          createElement(Suspense, { fallback: null }, this.content()),
        ),
        this.container,
      )
    );
  }

  fail(error: unknown, componentStack?: string | null): void {
    const { failure } = this;
    // Several components may throw in one commit. The island has failed once.
    if (failure && failure.fallback !== 'shown') return;
    this.failure = { error, fallback: failure && 'failed' };
    this.list.tree.reportThrow(`${failure ? 'the errorFallback of ' : ''}${this.label()}`, error, componentStack);
  }

  /** The island's name, quoted for a message. */
  label(): string {
    return `"${this.name || nameOf(this.component) || this.container.nodeName.toLowerCase()}"`;
  }

  private content(): ReactNode {
    const { component, props, failure } = this;
    const { errorFallback } = this.list.tree.options;
    if (!failure) return component && createElement(component, props);
    if (!errorFallback || failure.fallback === 'failed') return null;
    failure.fallback = 'shown';
    const retry = (): void => {
      this.show(this.component, this.props);
      this.list.tree.commit();
    };
    return createElement(errorFallback, { error: failure.error, retry });
  }
}
