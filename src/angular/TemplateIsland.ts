import { TemplateRef, type Injector, type ViewContainerRef } from '@angular/core';
import { checkComponent, type Callback, type Props } from '../core/props/component.js';
import { describe, fault } from '../core/errors.js';
import { Island } from '../core/tree/Island.js';
import { ProjectedContent } from './ProjectedContent.js';
import type { Pending, ReactApp } from './ReactApp.js';
import { toRenderProp, type TemplateHome } from './renderProps.js';

/** The island of a `<react-component>` in an Angular template. */
export class TemplateIsland extends Island implements Pending {
  inputs: { component?: unknown; props?: unknown } = {};
  /** Lets a value accessor add to the props. */
  control?: (props: Props) => void;
  private content?: ProjectedContent;
  private templateHome?: TemplateHome;
  private readonly adapted = new WeakMap<object, Callback>();

  constructor(
    private readonly reactApp: ReactApp,
    element: Element,
    readonly angularInjector: Injector,
    readonly markDirty: () => void,
    private readonly views: () => ViewContainerRef,
  ) {
    super(reactApp, element);
  }

  refresh(): void {
    this.reactApp.schedule(this);
  }

  /** Follows the content, which change detection may have added to or taken from. */
  checkContent(): void {
    if (this.content?.sync()) this.refresh();
  }

  prepare(): void {
    const { container, reactApp } = this;
    if (this.templateHome || this.phase === 'unmounted') return;
    this.templateHome = { app: reactApp, views: this.views() };
    document.createDocumentFragment().append(this.templateHome.views.element.nativeElement as Comment);
    const nodes = [...container.childNodes];
    if (nodes.length > 0) this.content = new ProjectedContent(reactApp, container, nodes, () => this.refresh());
  }

  render(): void {
    const { component, props: given } = this.inputs;
    const props: Props = {};
    if (this.phase === 'unmounted') return;
    try {
      if (typeof (given ?? {}) !== 'object' || Array.isArray(given)) {
        throw fault(`[props] is ${describe(given)}, not an object. Write [props]="{ name: value }".`);
      }
      const merged: Props = { ...(given as Props) };
      this.content?.write(merged);
      this.control?.(merged);
      for (const key in merged) props[key] = this.adapt(merged[key]);
      this.show(component ? checkComponent(component, '[component]') : undefined, props);
    } catch (error) {
      this.tree.report(error);
      this.show();
    }
  }

  finish(): void {
    this.content?.withdraw();
  }

  /** A function gets one wrapper and a template one render prop, so that they keep their identity. */
  private adapt(value: unknown): unknown {
    const isCallback = typeof value === 'function' && !value.prototype?.isReactComponent;
    if (!isCallback && !(value instanceof TemplateRef)) return value;
    if (!this.adapted.has(value)) {
      this.adapted.set(
        value,
        typeof value === 'function' ? this.wrapCallback(value as Callback) : toRenderProp(value, this.templateHome!),
      );
    }
    return this.adapted.get(value);
  }

  private wrapCallback(callback: Callback): Callback {
    const apply = (_target: Callback, _this: unknown, args: unknown[]): unknown =>
      this.reactApp.run(() => callback(...args), this.markDirty);
    return new Proxy(callback, { apply });
  }
}
