import type { Injector } from '@angular/core';
import { checkComponent, type Callback, type Props } from '../core/component.js';
import { describe, fault } from '../core/errors.js';
import { Island } from '../core/Island.js';
import { Slot } from '../core/Slot.js';
import type { Pending, ReactApp } from './ReactApp.js';

/** The island of a `<react-component>` in an Angular template. */
export class TemplateIsland extends Island implements Pending {
  inputs: { component?: unknown; props?: unknown } = {};
  /** Lets a value accessor add to the props. */
  control?: (props: Props) => void;
  private slot?: Slot | null;
  private readonly wrappers = new WeakMap<Callback, Callback>();

  constructor(
    private readonly reactApp: ReactApp,
    element: Element,
    readonly angularInjector: Injector,
    private readonly markDirty: () => void,
  ) {
    super(reactApp, element);
  }

  refresh(): void {
    this.reactApp.schedule(this);
  }

  prepare(): void {
    if (this.slot !== undefined) return;
    // Angular inserts later content beside its comments, wherever those are by then.
    const nodes = [...this.container.childNodes];
    this.slot = nodes.length ? new Slot(this.tree) : null;
    this.slot?.fill(nodes, this.container);
  }

  render(): void {
    const { component, props: given } = this.inputs;
    const props: Props = {};
    try {
      if (typeof (given ?? {}) !== 'object' || Array.isArray(given)) {
        throw fault(`[props] is ${describe(given)}, not an object. Write [props]="{ name: value }".`);
      }
      const merged: Props = { ...(given as Props), ...(this.slot && { children: this.slot.element }) };
      this.control?.(merged);
      for (const key in merged) props[key] = this.wrapCallback(merged[key]);
      this.show(component ? checkComponent(component, '[component]') : undefined, props);
    } catch (error) {
      this.tree.report(error);
      this.show();
    }
  }

  finish(): void {
    // The content waited in the page only for the islands in it to find their place.
    this.slot?.withdrawFrom(this.container);
  }

  private wrapCallback(value: unknown): unknown {
    if (typeof value !== 'function' || value.prototype?.isReactComponent) return value;
    const callback = value as Callback;
    if (!this.wrappers.has(callback)) {
      const apply = (_target: Callback, _this: unknown, args: unknown[]): unknown =>
        this.reactApp.run(() => callback(...args), this.markDirty);
      this.wrappers.set(callback, new Proxy(callback, { apply }));
    }
    return this.wrappers.get(callback);
  }
}
