import { createElement, useLayoutEffect, type ReactElement } from 'react';
import { moveInto } from '../core/dom/moveInto.js';
import { ISLAND_MARK, OWNER_MARK, placeMark, PROP_MARK } from './serverMarks.js';

function OnCommit({ run }: { run: () => void }): null {
  useLayoutEffect(run, []);
  return null;
}

/**
 * The HTML that a server rendered for an island. The server has put Angular's content inside it, after Angular
 * noted where each node is. So the content must go back before Angular hydrates it, and the rest stays until React commits.
 */
export class ServerHtml {
  /** React's nodes. */
  readonly nodes: ReadonlySet<ChildNode>;
  /** Where it showed content, by prop. */
  readonly places = new Map<string, Element>();
  private removed = false;

  constructor(private readonly host: Element) {
    const owner = `react-content[${OWNER_MARK}="${Number(host.getAttribute(ISLAND_MARK))}"]`;
    host.removeAttribute(ISLAND_MARK);
    for (const place of host.querySelectorAll(owner)) this.places.set(place.getAttribute(PROP_MARK)!, place);
    this.nodes = new Set(host.childNodes);

    const named = new Map([...this.places].map(([prop, place]) => [placeMark(prop), place]));
    for (const node of [...(this.places.get('children')?.childNodes ?? [])]) {
      const element = node instanceof Comment && named.get(node.data)?.firstChild;
      if (element) node.remove();
      moveInto(host, element || node);
    }
    for (const node of this.nodes) moveInto(host, node);
  }

  get shown(): boolean {
    return !this.removed;
  }

  /** Goes before the island's content, under its `Suspense`: it commits with that, and ahead of any effect that measures. */
  remover(withdrawContent: () => void): ReactElement {
    const run = (): void => {
      if (this.removed) return;
      this.removed = true;
      for (const { firstChild } of this.places.values()) if (firstChild) moveInto(this.host, firstChild);
      withdrawContent();
      for (const node of this.nodes) node.remove();
    };
    return createElement(OnCommit, { run });
  }
}

/** The server's HTML of each island that Angular has begun to hydrate. */
class ServerPage {
  private readonly opened = new WeakMap<Element, ServerHtml>();

  /**
   * Content that another component passes on with `<ng-content>` is hydrated before its `<react-component>` is
   * created. The one step that always comes first is that Angular asks the element for its first child.
   */
  constructor() {
    if (typeof document === 'undefined') return;
    for (const host of document.querySelectorAll(`[${ISLAND_MARK}]`)) {
      const get = (): Node | null => {
        this.open(host);
        return host.firstChild;
      };
      Object.defineProperty(host, 'firstChild', { configurable: true, get });
    }
  }

  open(host: Element): ServerHtml | undefined {
    Reflect.deleteProperty(host, 'firstChild');
    if (host.hasAttribute(ISLAND_MARK)) this.opened.set(host, new ServerHtml(host));
    return this.opened.get(host);
  }
}

export const serverPage = new ServerPage();
