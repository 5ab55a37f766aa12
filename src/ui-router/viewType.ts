import type { UIRouter } from '@uirouter/angularjs';
import { isComponent } from '../core/props/component.js';
import { componentOf, type ViewDeclaration } from './viewData.js';

/** Gives a React view the `$type` 'react', by which an app's own `views` decorator knows it. */
export function addReactViewType({ stateRegistry, viewService }: UIRouter): void {
  stateRegistry.decorator('views', (state, build) => {
    const views: Record<string, ViewDeclaration> = build!(state);
    for (const view of Object.values(views)) {
      const component = componentOf(view);
      if (isComponent(component)) Object.assign(view, { component, $type: 'react' });
    }
    return views;
  });
  // A `ui-view` shows views of its own type only.
  viewService._pluginapi._viewConfigFactory('react', (path, view) =>
    viewService.createViewConfig(path, { ...view, $type: 'ng1' }),
  );
}
