import { ErrorHandler, inject, type Injector, type ViewContainerRef } from '@angular/core';
import { createElement, type ReactNode } from 'react';
import { message, thrownBy } from '../../core/errors.js';
import { HostContext } from '../../core/tree/HostContext.js';
import type { ReactApp } from '../ReactApp.js';
import type { ServerIslands } from '../serverHooks.js';
import { errorsUnderSuspense } from './errorsUnderSuspense.js';
import { Pass, type Inner } from './Pass.js';
import { markTarget, renderTarget } from './renderTarget.js';
import { ServerIsland } from './ServerIsland.js';
import { survivesParsing } from './survivesParsing.js';

/** Where in another island's HTML an island is. */
interface Place {
  island: ServerIsland;
  outlet: number;
}

/**
 * The islands of one request. A server has no error boundaries, so each island is rendered by itself. To inherit
 * their context, it is rendered inside the wrapper and the islands around it, whose HTML is thrown away.
 */
export class PageRenderer implements ServerIslands {
  private readonly errorHandler = inject(ErrorHandler);
  private readonly islands = new Map<Node, ServerIsland>();
  private readonly visited = new Set<ServerIsland>();
  private readonly places = new Map<Node, Place>();
  private readonly parents = new Map<ServerIsland, Place>();
  private readonly wrapperWorks = new Map<ReactApp, boolean>();
  /** Renders in which a `Suspense` showed its fallback, which may hide a throw. */
  private readonly suspects: { island: ServerIsland; element: ReactNode }[] = [];
  private lastId = 0;

  add(app: ReactApp, element: Element, injector: Injector, views: () => ViewContainerRef): ServerIsland {
    const island = new ServerIsland(app, element, injector, views, () => this.islands.delete(element));
    this.islands.set(element, island);
    return island;
  }

  async render(): Promise<void> {
    // The templates and components that an island shows may add more.
    for (const island of this.islands.values()) this.visit(island);
    const seen = new Set<string>();
    for (const { island, element } of this.suspects.splice(0)) {
      for (const error of await errorsUnderSuspense(element)) {
        // An outer island throws again for each island in it.
        const trace = (error instanceof Error && error.stack) || thrownBy('', error).message;
        if (!seen.has(trace)) this.report(thrownBy(island.label(), error));
        seen.add(trace);
      }
    }
  }

  private visit(island: ServerIsland): void {
    if (this.visited.has(island)) return;
    this.visited.add(island);
    const outer = closest(island.container, this.islands);
    if (outer) this.visit(outer);
    if (!island.container.isConnected) return;
    if (outer) {
      const place = closest(island.container, this.places);
      // The outer island has failed, or does not show this content.
      if (place?.island !== outer) return;
      if (outer.tree === island.tree) this.parents.set(island, place);
    }
    try {
      island.readInputs();
    } catch (error) {
      return this.report(error);
    }
    try {
      if (island.component) this.draw(island);
    } catch (error) {
      island.clear();
      this.report(thrownBy(island.label(), error));
    }
  }

  private draw(island: ServerIsland): void {
    const id = ++this.lastId;
    const pass = new Pass(island);
    const element = this.surround(island, markTarget(pass.toElement()));
    const { html, styles, fellBack } = renderTarget(element, `island${id}-`);
    if (fellBack) this.suspects.push({ island, element });
    if (html === undefined) return;
    const places = island.show(id, html, pass.outlets);
    if (!survivesParsing(island.container)) {
      island.clear();
      return console.warn(
        message(
          `${island.label()} is left out of the server's HTML, since a browser would take its elements apart, as it ` +
            'does a <div> in a <p> or a <button> in a <button>. Correct the nesting around it, in it or in its content.',
        ),
      );
    }
    places.forEach((outlet, place) => this.places.set(place, { island, outlet }));
    island.addToHead(styles);
  }

  private surround(island: ServerIsland, element: ReactNode): ReactNode {
    const parent = this.parents.get(island);
    if (!parent) return this.wrap(island.tree, element);
    const inner: Inner = { outlet: parent.outlet, element };
    return this.surround(parent.island, new Pass(parent.island, inner).toElement());
  }

  /** As in a browser, the islands that can do without a wrapper that throws go on. */
  private wrap(app: ReactApp, children: ReactNode): ReactNode {
    const { wrapper } = app.options;
    if (!wrapper) return children;
    const value = Pass.hostFor({ ...app.host });
    const wrapped = (content: ReactNode): ReactNode =>
      createElement(HostContext.Provider, { value }, createElement(wrapper, { children: content }));
    if (!this.wrapperWorks.has(app)) {
      try {
        renderTarget(wrapped(markTarget(null)), '');
        this.wrapperWorks.set(app, true);
      } catch (error) {
        this.wrapperWorks.set(app, false);
        this.report(thrownBy('the wrapper', error));
      }
    }
    return this.wrapperWorks.get(app) ? wrapped(children) : children;
  }

  private report(error: unknown): void {
    try {
      this.errorHandler.handleError(error);
    } catch (rethrown) {
      // The other islands are still to be rendered.
      console.error(rethrown);
    }
  }
}

/** What the map has for the nearest ancestor that it knows. */
function closest<Value>({ parentNode }: Node, known: Map<Node, Value>): Value | undefined {
  return parentNode ? (known.get(parentNode) ?? closest(parentNode, known)) : undefined;
}
