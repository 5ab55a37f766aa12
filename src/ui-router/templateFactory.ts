import type { IPromise } from 'angular';
import type { Injector } from '../angularjs/App.js';
import { checkComponent } from '../core/props/component.js';
import { isHybrid } from './isHybrid.js';
import { componentOf, type ViewDeclaration } from './viewData.js';

/** UI-Router copies the fields of this onto the loaded view. */
interface LoadedView {
  template?: string;
  component?: unknown;
  reactComponent?: unknown;
}

interface TemplateFactory {
  fromConfig(view: ViewDeclaration, ...rest: unknown[]): IPromise<LoadedView>;
}

/**
 * Has a view whose component is React's load as an ordinary AngularJS view with an island in it. That happens
 * at each transition, so it does not matter which module registers its states first.
 */
export function loadReactViews(factory: TemplateFactory, injector: Injector): TemplateFactory {
  const tag = isHybrid(injector) ? 'react-ui-view-adapter' : 'react-state-view';
  const fromConfig = factory.fromConfig.bind(factory);
  factory.fromConfig = (view, ...rest) =>
    fromConfig(view, ...rest).then((loaded) => {
      const component = loaded.component ?? componentOf(view);
      if (!component || typeof component === 'string') return loaded;
      const reactComponent = checkComponent(component, `the component of the state "${view.$context.name}"`);
      return { template: `<${tag}></${tag}>`, reactComponent };
    });
  return factory;
}
