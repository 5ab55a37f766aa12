import type { Transition, UIRouter } from '@uirouter/angularjs';
import type { IDirective } from 'angular';
import { App, type Injector } from '../angularjs/App.js';
import { SettingBinding } from '../angularjs/bindings/Binding.js';
import { withBindings } from '../angularjs/bindings/routedResolves.js';
import { nameOf, type Props } from '../core/props/component.js';
import { fault } from '../core/errors.js';
import { asPage } from './asPage.js';
import { isHybrid } from './isHybrid.js';
import { PageIsland } from './PageIsland.js';
import { PageTransition } from './PageTransition.js';
import { viewAround } from './viewData.js';

/** A class's prototype is read-only. One that is compiled to a function has a parent, or members. */
function isClass(value: unknown): boolean {
  const prototype = typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype');
  if (!prototype || !prototype.value) return false;
  const hasParent = Object.getPrototypeOf(prototype.value) !== Object.prototype;
  return !prototype.writable || hasParent || Reflect.ownKeys(prototype.value).length > 1;
}

/** The island of a view whose component is React's. Resolves reach it as values, never through a template. */
export function reactStateView(injector: Injector): IDirective {
  const app = App.of(injector);
  const hybrid = isHybrid(injector);
  const asProp = (value: unknown): unknown => (hybrid || isClass(value) ? value : app.wrap(value));
  return {
    restrict: 'E',
    link(scope, element, attrs) {
      const { $uiView, $cfg } = viewAround(element[0])!;
      const { path, viewDecl, reactComponent } = $cfg!;
      const resolves: Props = Reflect.get(scope, viewDecl.resolveAs);
      if ('transition' in resolves) {
        throw fault(`the state "${viewDecl.$context.name}" has a resolve named like the prop "transition". Rename it.`);
      }
      element.attr('name', $uiView.name);

      const router = injector.get<UIRouter>('$uiRouter');
      // A page for @uirouter/react-hybrid may take any new props for a new start, and never heard of an ancestor's.
      const transition = new PageTransition(
        router,
        hybrid ? path.slice(-1) : path,
        resolves.$transition$ as Transition,
      );
      scope.$on('$destroy', transition.stop);
      const write = (current: unknown, props: Props): void => {
        for (const [name, value] of Object.entries(withBindings(resolves, viewDecl.bindings)))
          props[name] = asProp(value);
        props.transition = current;
      };

      const island = new PageIsland(app, scope, element, attrs);
      island.name = nameOf(reactComponent) || viewDecl.$context.name;
      island.component = asPage(reactComponent!);
      const expression = (): Transition => transition.current;
      island.start([new SettingBinding({ name: 'transition', scope, expression, depth: 'reference' }, write)]);
    },
  };
}
