// @uirouter/react's UIView shows React states only, and has no way in but its class. This file alone touches that.
import { UIRouterContext, UIView, type UIViewProps } from '@uirouter/react';
import { createElement, useContext, type ReactElement, type ReactNode } from 'react';
import type { Injector } from '../angularjs/App.js';
import { useOptionalSurroundings } from '../angularjs/react/surroundings.js';
import { hookMethod } from '../core/dom/hookMethod.js';
import { NestedView } from './NestedView.js';
import { runningApps } from './runningApps.js';
import { UIRouterContextComponent } from './UIRouterContextComponent.js';

interface EitherViewProps {
  instance: UIView;
  props: UIViewProps;
  original: ReactNode;
}

/** Under a router of its own, a `<UIView>` stays as it was. In a root of the app's own, it first finds its place. */
function EitherView({ original, ...view }: EitherViewProps): ReactNode {
  const injector = useOptionalSurroundings()?.app.injector;
  const router = useContext(UIRouterContext);
  if (router && !runningApps.has(router.stateRegistry)) return original;
  const nested = createElement(NestedView, view);
  return router && runningApps.get(router.stateRegistry) === injector
    ? nested
    : createElement(UIRouterContextComponent, null, nested);
}

let apps = 0;
let unhook: () => void;

/** Has `<UIView>` render a `ui-view` while any app needs that. Returns the function with which this app lets go. */
export function adaptUIView(injector: Injector): () => void {
  const registry = injector.get('$stateRegistry');
  runningApps.set(registry, injector);
  if (apps++ === 0) {
    unhook = hookMethod(UIView.prototype, 'render', (render) => {
      return function (this: UIView): ReactElement {
        return createElement(EitherView, { instance: this, props: this.props, original: render.call(this) });
      };
    });
  }
  return () => {
    runningApps.delete(registry);
    if (--apps === 0) unhook();
  };
}
