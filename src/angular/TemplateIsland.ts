import { TemplateRef, type Injector, type ViewContainerRef } from '@angular/core';
import { createElement, Fragment, type ReactNode } from 'react';
import { checkComponent, type Callback, type Props } from '../core/props/component.js';
import { later } from '../core/timing/later.js';
import { Island } from '../core/tree/Island.js';
import { copyProps } from './copyProps.js';
import { ProjectedContent } from './ProjectedContent.js';
import type { Pending, ReactApp } from './ReactApp.js';
import { toRenderProp, type TemplateHome } from './renderProps.js';
import { serverPage, type ServerHtml } from './ServerHtml.js';

/** The island of a `<react-component>` in an Angular template. */
export class TemplateIsland extends Island implements Pending {
  inputs: { component?: unknown; props?: unknown } = {};
  /** Lets a value accessor add to the props. */
  control?: (props: Props) => void;
  private content?: ProjectedContent;
  private templateHome?: TemplateHome;
  private readonly adapted = new WeakMap<object, Callback>();
  private readonly serverHtml?: ServerHtml;
  private readonly isHydrated: boolean;

  constructor(
    private readonly reactApp: ReactApp,
    element: Element,
    readonly angularInjector: Injector,
    readonly markDirty: () => void,
    private readonly views: () => ViewContainerRef,
  ) {
    super(reactApp, element);
    this.serverHtml = serverPage.open(element);
    // Angular takes its mark off once the component is created.
    this.isHydrated = element.hasAttribute('ngh');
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
    const nodes = [...container.childNodes].filter((node) => !this.serverHtml?.nodes.has(node));
    if (nodes.length > 0) this.content = new ProjectedContent(reactApp, container, nodes, () => this.refresh());
    if (this.isHydrated) this.content?.awaitHydration();
  }

  render(): void {
    const { component, props: given } = this.inputs;
    const props: Props = {};
    if (this.phase === 'unmounted') return;
    try {
      const merged = copyProps(given);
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
    const { content, serverHtml } = this;
    content?.withdraw();
    // The component may suspend, or be in an island that does.
    if (serverHtml?.shown) later(() => serverHtml.shown && content?.waitIn(serverHtml.places));
  }

  protected override drawContent(): ReactNode {
    const remover = this.serverHtml?.remover(() => this.content?.withdraw());
    return remover ? createElement(Fragment, null, remover, super.drawContent()) : super.drawContent();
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
