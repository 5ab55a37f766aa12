import { useParentView, type UIViewProps } from '@uirouter/react';
import { createContext, createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { AngularTemplate } from '../angularjs/react/AngularTemplate.js';
import { useService } from '../angularjs/react/useService.js';

/** The nearest `<UIView>`: its full name, and its props. */
export const UIViewPropsContext = createContext<{ fqn: string; props: UIViewProps } | undefined>(undefined);

const DefaultContent = (): ReactNode => useContext(UIViewPropsContext)!.props.children ?? null;

/** A `<UIView>` as AngularJS's `ui-view`, which shows states of either kind. Its children show while none fills it. */
export function NestedView(props: UIViewProps): ReactElement {
  const name = props.name || '$default';
  const { fqn: parent } = useParentView();
  const interpolate = useService<{ startSymbol(): string; endSymbol(): string }>('$interpolate');
  const value = useMemo(() => ({ fqn: parent ? `${parent}.${name}` : name, props }), [parent, props]);
  const template =
    `<ui-view name="${interpolate.startSymbol()}$viewName${interpolate.endSymbol()}">` +
    '<react-component component="$defaultContent"></react-component></ui-view>';
  const locals = { $viewName: name, $defaultContent: DefaultContent };
  return createElement(
    UIViewPropsContext.Provider,
    { value },
    createElement(AngularTemplate, { key: name, template, locals }),
  );
}
