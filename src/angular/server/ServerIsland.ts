import type { Injector, ViewContainerRef } from '@angular/core';
import type { ReactElement } from 'react';
import { checkComponent, nameOf, type AnyComponent, type Props } from '../../core/props/component.js';
import { copyProps } from '../copyProps.js';
import type { ReactApp } from '../ReactApp.js';
import type { ComponentIsland } from '../serverHooks.js';
import { ISLAND_MARK } from '../serverMarks.js';
import { fillWithComponent, fillWithTemplate } from './fillOutlet.js';
import { OUTLET_MARK, type Outlet } from './Outlet.js';
import { escapeForeignText } from './rawText.js';
import { ServerContent } from './ServerContent.js';

/** The island of a `<react-component>` on a server. It only collects its inputs until the page is complete. */
export class ServerIsland implements ComponentIsland {
  inputs: ComponentIsland['inputs'] = {};
  control?: (props: Props) => void;
  component?: AnyComponent;
  private props: Props = {};
  private content!: ServerContent;

  constructor(
    readonly tree: ReactApp,
    readonly container: Element,
    readonly angularInjector: Injector,
    private readonly views: () => ViewContainerRef,
    readonly unmount: () => void,
  ) {}

  refresh(): void {}

  checkContent(): void {}

  label(): string {
    return `"${nameOf(this.component) || this.container.localName}"`;
  }

  readInputs(): void {
    const { component, props } = this.inputs;
    this.props = copyProps(props);
    this.control?.(this.props);
    this.component = component ? checkComponent(component, '[component]') : undefined;
    // A component that was never checked has no inputs, and no views either.
    if (component) this.content = new ServerContent(this.container, this.views().element.nativeElement as Node);
  }

  propsWith(placeFor: (prop: string) => ReactElement): Props {
    return { ...this.props, ...Object.fromEntries(this.content.props.map((prop) => [prop, placeFor(prop)])) };
  }

  /** Puts React's HTML in the element, and Angular's nodes in that. Returns the number of the outlet of each place. */
  show(id: number, html: string, outlets: Outlet[]): Map<Element, number> {
    const { container, angularInjector } = this;
    this.empty();
    container.innerHTML = escapeForeignText(html, !!container.closest('svg, math'));
    container.setAttribute(ISLAND_MARK, String(id));
    const places = new Map<Element, number>();
    const contentPlaces = new Map<string, Element>();
    for (const place of Array.from(container.querySelectorAll(`react-slot[${OUTLET_MARK}]`))) {
      const number = Number(place.getAttribute(OUTLET_MARK));
      const outlet = outlets[number];
      place.removeAttribute(OUTLET_MARK);
      places.set(place, number);
      if (outlet?.kind === 'content') contentPlaces.set(outlet.prop, place);
      else if (outlet?.kind === 'template') fillWithTemplate(place, outlet, this.views());
      else if (outlet) fillWithComponent(place, outlet, angularInjector);
    }
    this.content.moveTo(contentPlaces, id);
    return places;
  }

  /** Leaves the element as Angular made it. */
  clear(): void {
    this.empty();
    this.container.removeAttribute(ISLAND_MARK);
    for (const node of this.content.nodes) this.container.appendChild(node);
  }

  /** React finds its stylesheets there, and they outlast the island's HTML. */
  addToHead(styles: string[]): void {
    const { head } = this.container.ownerDocument;
    for (const style of styles) {
      const parsed = head.ownerDocument.createElement('div');
      parsed.innerHTML = style;
      if (!head.innerHTML.includes(parsed.innerHTML)) head.appendChild(parsed.firstChild!);
    }
  }

  private empty(): void {
    for (const node of Array.from(this.container.childNodes)) this.container.removeChild(node);
  }
}
