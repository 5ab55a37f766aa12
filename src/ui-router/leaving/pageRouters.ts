import type { UIRouter } from '@uirouter/angularjs';
import angular, { type IDirective } from 'angular';
import { App, type Injector } from '../../angularjs/App.js';
import { untilLeft } from './untilLeft.js';

const DATA_KEY = '$reactPageRouter';

/** That of UI-Router's own second `uiView` directive, which is linked once for each page, with the page's scope. */
const FOR_EACH_PAGE = -400;

/** One more `uiView` directive. Only ngAnimate keeps a page that has been left, so without it there is nothing to do. */
export function pageRouters(injector: Injector): IDirective {
  const isNeeded = App.of(injector).animations.loaded && injector.has('$uiRouter');
  return {
    restrict: 'ECA',
    priority: FOR_EACH_PAGE,
    link(scope, element) {
      if (isNeeded) element.data(DATA_KEY, untilLeft(injector.get('$uiRouter'), scope));
    },
  };
}

/** The router for React components in this element. */
export const routerAt = (injector: Injector, element?: Element): UIRouter =>
  (element && angular.element(element).inheritedData(DATA_KEY)) ?? injector.get('$uiRouter');
