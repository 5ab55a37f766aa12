import type { Transition, TransitionService } from '@uirouter/angularjs';
import type { IDirective } from 'angular';
import { App, type Injector } from '../angularjs/App.js';
import { SpreadBinding } from '../angularjs/bindings/Binding.js';
import { withBindings } from '../angularjs/bindings/routedResolves.js';
import { ScopeIsland } from '../angularjs/ScopeIsland.js';
import { nameOf, type Props } from '../core/props/component.js';
import { fault } from '../core/errors.js';
import { asPage } from './asPage.js';
import { viewAround } from './viewData.js';

/** A page that stayed mounted for its leave animation would hear of the next state, and render with its parameters. */
function leaveStillCopy(element: JQLite): void {
  element[0].after(element[0].cloneNode(true));
  element.remove();
}

/** The island of a view whose component is React's. Resolves reach it as values, never through a template. */
export function reactStateView(injector: Injector): IDirective {
  const app = App.of(injector);
  return {
    restrict: 'E',
    link(scope, element, attrs) {
      const { viewDecl, reactComponent } = viewAround(element[0])!.$cfg!;
      const resolves: Props = Reflect.get(scope, viewDecl.resolveAs);
      if ('transition' in resolves) {
        throw fault(`the state "${viewDecl.$context.name}" has a resolve named like the prop "transition". Rename it.`);
      }
      let props: Props = { ...withBindings(resolves, viewDecl.bindings), transition: resolves.$transition$ };

      // The view stays for a change of dynamic parameters, which its page reads from the transition.
      const follow = (transition: Transition): void => {
        if (transition.dynamic()) props = { ...props, transition };
      };
      scope.$on('$destroy', injector.get<TransitionService>('$transitions').onSuccess({}, follow) as () => void);

      const island = new ScopeIsland(app, scope, element, attrs);
      island.name = nameOf(reactComponent) || viewDecl.$context.name;
      island.component = asPage(reactComponent!);
      island.start([new SpreadBinding({ name: 'resolves', scope, expression: () => props, depth: 'reference' })]);
      if (app.animations.loaded) scope.$on('$destroy', () => leaveStillCopy(element));
    },
  };
}
