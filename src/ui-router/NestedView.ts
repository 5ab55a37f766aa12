import { useParentView, type UIView, type UIViewProps } from '@uirouter/react';
import {
  createContext,
  createElement,
  useContext,
  useLayoutEffect,
  useMemo,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { App } from '../angularjs/App.js';
import { asSiblings } from '../angularjs/react/placements/asSiblings.js';
import { useSurroundings } from '../angularjs/react/surroundings.js';
import { useLinked } from '../angularjs/react/useLinked.js';
import type { Props } from '../core/props/component.js';
import { isHybrid } from './isHybrid.js';
import { Viewport } from './Viewport.js';

/** The nearest `<UIView>`, with its full name. */
export const UIViewPropsContext = createContext<{ fqn: string; props: UIViewProps; viewport: Viewport } | undefined>(
  undefined,
);

const DefaultContent = (): ReactNode => useContext(UIViewPropsContext)!.props.children ?? null;

function templateOf({ injector }: App, isNamed: boolean): string {
  const interpolate = injector.get('$interpolate');
  const name = `name="${interpolate.startSymbol()}::$viewName${interpolate.endSymbol()}"`;
  return (
    `<ui-view ${isNamed || !isHybrid(injector) ? name : ''} react-ui-view>` +
    '<react-component component="$defaultContent"></react-component></ui-view>'
  );
}

/** A `<UIView>` as AngularJS's `ui-view`, which shows states of either kind. Its children show while none fills it. */
export function NestedView({ instance, props }: { instance: UIView; props: UIViewProps }): ReactElement {
  const surroundings = useSurroundings('<UIView>');
  const { app, scope } = surroundings;
  const name = props.name || '$default';
  const { fqn: parent } = useParentView();
  const outer = useContext(UIViewPropsContext)?.viewport;
  // With no element around it, since style sheets lay it out as a child of its React parent.
  const [placement, viewport] = useMemo(
    () => [asSiblings(app.tree, templateOf(app, !!props.name), 'table'), new Viewport(instance, outer)] as const,
    [app, scope, name],
  );
  useLayoutEffect(() => viewport.update(props as Props));
  const locals = { $viewName: name, $viewport: viewport, $defaultContent: DefaultContent };
  const linked = useLinked(surroundings, placement, { locals });
  const value = { fqn: parent ? `${parent}.${name}` : name, props, viewport };
  return createElement(UIViewPropsContext.Provider, { value }, linked);
}
