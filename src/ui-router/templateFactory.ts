import type { IPromise } from 'angular';
import { checkComponent } from '../core/props/component.js';
import type { ViewDeclaration } from './viewData.js';

/** UI-Router copies the fields of this onto the loaded view. */
interface LoadedView {
  template?: string;
  component?: unknown;
  reactComponent?: unknown;
}

interface TemplateFactory {
  fromConfig(view: ViewDeclaration, ...rest: unknown[]): IPromise<LoadedView>;
}

/** The component in `views: { side: Menu }`, which UI-Router has taken for an object of options. */
function shorthandOf({ $context, $name }: ViewDeclaration): unknown {
  const views: Record<string, unknown> = $context.self.views ?? {};
  const given = views[$name] ?? ($name === '$default' ? views[''] : undefined);
  return typeof given === 'function' || (given as { $$typeof?: symbol } | undefined)?.$$typeof ? given : undefined;
}

/**
 * Has a view whose component is React's load as an ordinary AngularJS view with an island in it. That happens
 * at each transition, so it does not matter which module registers its states first.
 */
export function loadReactViews(factory: TemplateFactory): TemplateFactory {
  const fromConfig = factory.fromConfig.bind(factory);
  factory.fromConfig = (view, ...rest) =>
    fromConfig(view, ...rest).then((loaded) => {
      const component = shorthandOf(view) ?? loaded.component;
      if (!component || typeof component === 'string') return loaded;
      const reactComponent = checkComponent(component, `the component of the state "${view.$context.name}"`);
      return { template: '<react-state-view></react-state-view>', reactComponent };
    });
  return factory;
}
