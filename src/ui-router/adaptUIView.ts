// @uirouter/react's UIView shows React states only, and has no way in but its class. This file alone touches that.
import { UIRouterContext, UIView, type UIViewProps } from '@uirouter/react';
import { createElement, useContext, type ReactElement, type ReactNode } from 'react';
import { useOptionalSurroundings } from '../angularjs/react/surroundings.js';
import { hookMethod } from '../core/dom/hookMethod.js';
import { NestedView } from './NestedView.js';

/** Under a router of its own, or outside the app, a `<UIView>` stays as it was. */
function EitherView({ props, original }: { props: UIViewProps; original: ReactNode }): ReactNode {
  const injector = useOptionalSurroundings()?.app.injector;
  const router = useContext(UIRouterContext);
  const isOfApp = injector?.has('$uiRouter') && injector.get('$uiRouter') === router;
  return isOfApp ? createElement(NestedView, props) : original;
}

let apps = 0;
let unhook: () => void;

/** Has `<UIView>` render a `ui-view` while any app needs that. Returns the function with which this app lets go. */
export function adaptUIView(): () => void {
  if (apps++ === 0) {
    unhook = hookMethod(UIView.prototype, 'render', (render) => {
      return function (this: UIView): ReactElement {
        return createElement(EitherView, { props: this.props, original: render.call(this) });
      };
    });
  }
  return () => {
    if (--apps === 0) unhook();
  };
}
