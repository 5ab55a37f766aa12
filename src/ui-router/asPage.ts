import { useParentView, useRouter, type HookResult, type Transition } from '@uirouter/react';
import { createElement, useContext, useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { useService } from '../angularjs/react/useService.js';
import type { AnyComponent, Props } from '../core/props/component.js';
import { mapLazy } from '../core/internals/mapLazy.js';
import { reactMajor } from '../core/react/reactVersion.js';
import { isHybrid } from './isHybrid.js';
import { UIViewPropsContext } from './NestedView.js';

interface Wrapped {
  prototype?: { isReactComponent?: unknown };
  /** Of a `forwardRef`. */
  render?: unknown;
  /** Of a `memo`. */
  type?: Wrapped;
}

interface Exitable {
  uiCanExit?(transition: Transition): HookResult;
}

const takesRef = ({ prototype, render, type }: Wrapped): boolean =>
  reactMajor >= 19 || !!prototype?.isReactComponent || !!render || (!!type && takesRef(type));

/** Asks the `uiCanExit` of the page's ref before its state is left. */
function useCanExit(state: string): { current: Exitable | null } {
  const { transitionService } = useRouter();
  const $q = useService('$q');
  const page = useRef<Exitable | null>(null);
  useLayoutEffect(() => {
    // A redirect is a new transition, but not a new reason to ask the user.
    const allowed = new WeakSet<Transition>();
    const ask = (transition: Transition): HookResult =>
      $q.when(page.current!.uiCanExit!(transition)).then((answer) => {
        if (answer !== false) allowed.add(transition.originalTransition());
        return answer;
      }) as HookResult;
    return transitionService.onBefore({ exiting: state }, (transition) =>
      page.current?.uiCanExit && !allowed.has(transition.originalTransition()) ? ask(transition) : undefined,
    ) as () => void;
  }, [transitionService, state]);
  return page;
}

function withRouting(component: AnyComponent): AnyComponent {
  function RoutedPage(given: Props): ReactElement {
    const { fqn, context } = useParentView();
    const ref = useCanExit(context.name);
    const outer = useContext(UIViewPropsContext);
    // With an AngularJS view in between, the nearest `<UIView>` is not this page's.
    const own = outer?.fqn === fqn ? outer.props : undefined;
    const render = own?.render;
    const { className, style } = (!isHybrid(useService('$injector')) && own) || {};
    const props = {
      ...given,
      ...(className && { className }),
      ...(style && { style }),
      ...(takesRef(component as Wrapped) && { ref }),
    };
    // The same element keeps React from the page when only its `<UIView>` has rendered. A style is often inline.
    const page = useMemo(() => createElement(component, props), [given, className, JSON.stringify(style)]);
    return render ? render(component, props as never) : page;
  }
  return RoutedPage;
}

/** Gives a state's component what @uirouter/react would: `uiCanExit`, and the props of the `<UIView>` that shows it. */
export function asPage(component: AnyComponent): AnyComponent {
  // Whether a `lazy` component takes a ref is known only once it has loaded.
  const lazy = mapLazy(component, withRouting);
  return lazy === component ? withRouting(component) : lazy;
}
