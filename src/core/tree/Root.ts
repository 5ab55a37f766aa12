import { createElement, Fragment, StrictMode, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import { createRenderer } from './createRenderer.js';
import type { Group } from './Group.js';
import { captureProps } from '../timing/reactEvents.js';
import { shared } from '../shared.js';
import { View, type Branch } from './views.js';
import { Wrapper, type WrappedTree } from './Wrapper.js';

/** A tree whose islands a root draws. */
export interface Tenant extends WrappedTree {
  readonly list: Group;
  /** Hears a React event anywhere in the root before the components do. */
  onEvent?(event: SyntheticEvent): void;
  /** Whether another tree is the other half of the same hybrid app. */
  isOneAppWith?(other: Tenant): boolean;
}

const withWrapper = /* @__PURE__ */ shared('roots with a wrapper', new Set<Root>());

let lastKey = 0;

/**
 * A React root outside the document, with the wrapper in it. It tells when React has committed and which
 * events pass through it. It serves one tree, or both trees of a hybrid app, so that they have one wrapper.
 */
export class Root implements Branch {
  view?: View;
  private readonly render = createRenderer();
  private readonly tenants = new Map<Tenant, ReactElement>();
  private readonly lists: Branch = { draw: () => [...this.tenants.values()] };
  private readonly element: ReactElement;
  private readonly afterMount: (() => void)[] = [];

  /** The root of the tree's partner, or a new one. */
  static for(tree: Tenant): Root {
    return [...withWrapper].find((root) => root.suits(tree)) ?? new Root(tree);
  }

  private constructor(private readonly first: Tenant) {
    const onEvent = (event: SyntheticEvent): void => this.tenants.forEach((_list, tree) => tree.onEvent?.(event));
    const wrapper = new Wrapper(first, createElement(View, { branch: this.lists }));
    // React passes a portal's events through the elements around it, wherever they are in the DOM.
    this.element = createElement('div', captureProps(onEvent), wrapper.toElement());
    if (first.options.wrapper) withWrapper.add(this);
  }

  /** Mounts a tree's islands. Before React 18, their effects may run before this returns. */
  admit(tree: Tenant): void {
    this.tenants.set(tree, tree.list.toElement(++lastKey));
    if (tree !== this.first) return this.redrawLists();
    this.render(
      createElement(tree.options.strictMode ? StrictMode : Fragment, null, createElement(View, { branch: this })),
    );
  }

  /** The wrapper unmounts with the last tree. */
  dismiss(tree: Tenant): void {
    this.tenants.delete(tree);
    if (this.tenants.size > 0) return this.redrawLists();
    withWrapper.delete(this);
    this.render(null);
  }

  /** Runs `task` when the updates that React has been given so far are in the DOM. */
  afterCommit(task: () => void): void {
    if (this.view) this.view.forceUpdate(task);
    else this.afterMount.push(task);
  }

  draw(): ReactNode {
    return this.element;
  }

  onMount(): void {
    for (const task of this.afterMount.splice(0)) task();
  }

  private suits(tree: Tenant): boolean {
    if (tree.options.wrapper !== this.first.options.wrapper) return false;
    return [...this.tenants.keys()].some((other) => tree.isOneAppWith?.(other) || other.isOneAppWith?.(tree));
  }

  private redrawLists(): void {
    this.lists.stale = true;
    this.lists.view?.forceUpdate();
  }
}
