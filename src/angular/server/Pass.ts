import { TemplateRef } from '@angular/core';
import { createElement, forwardRef, type ReactElement, type ReactNode } from 'react';
import { HostContext, type Host } from '../../core/tree/HostContext.js';
import { posingAs } from '../renderProps.js';
import type { ComponentUse, ServerHost, ServerRender } from '../serverHooks.js';
import { OUTLET_MARK, type Outlet } from './Outlet.js';
import type { ServerIsland } from './ServerIsland.js';

/** An island that lies in one of the outlets. */
export interface Inner {
  outlet: number;
  element: ReactNode;
}

/** One render of an island's component. Its outlets are numbered in the order in which React comes to them. */
export class Pass implements ServerRender {
  readonly outlets: Outlet[] = [];

  /** The wrapper's own elements are never shown, so an Angular component in it needs no place. */
  static hostFor(host: Host): ServerHost {
    return { ...host, serverRender: { placeComponent: () => createElement('react-slot') } };
  }

  constructor(
    private readonly island: ServerIsland,
    private readonly inner?: Inner,
  ) {}

  toElement(): ReactElement {
    const { component, container, angularInjector, tree } = this.island;
    const props = this.island.propsWith((prop) => this.place({ kind: 'content', prop }));
    for (const [name, template] of Object.entries(props)) {
      if (!(template instanceof TemplateRef)) continue;
      props[name] = posingAs(template, (...args) => this.place({ kind: 'template', template, args }));
    }
    const value = { container, angularInjector, tree, serverRender: this };
    return createElement(HostContext.Provider, { value }, createElement(component!, props));
  }

  placeComponent(use: ComponentUse, children: ReactNode): ReactElement {
    const { className, style } = use.bindings.rest(use.props);
    // React spells the style out, on an element that the host then replaces.
    return this.place({ kind: 'component', ...use }, createElement('span', { className, style }, children));
  }

  /** A component may clone the element with props and a ref of its own. */
  private place(outlet: Outlet, children?: ReactNode): ReactElement {
    const Place = forwardRef(() => {
      const number = this.outlets.push(outlet) - 1;
      const inner = this.inner?.outlet === number ? this.inner.element : null;
      return createElement('react-slot', { [OUTLET_MARK]: number, style: { display: 'contents' } }, children, inner);
    });
    return createElement(Place);
  }
}
