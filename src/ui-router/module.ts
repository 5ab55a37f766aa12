import { loadedLegacyRouter } from './loadedLegacyRouter.js';
import '@uirouter/angularjs';
import type { UIRouter } from '@uirouter/angularjs';
import angular, { type auto, type IModule } from 'angular';
import { App, type Injector } from '../angularjs/App.js';
import { reactModule } from '../angularjs/module.js';
import { fault } from '../core/errors.js';
import { adaptUIView } from './adaptUIView.js';
import { pageRouters } from './leaving/pageRouters.js';
import { reactStateView } from './reactStateView.js';
import { RouterContexts } from './RouterContexts.js';
import { loadReactViews } from './templateFactory.js';
import { reactUiView } from './Viewport.js';
import { addReactViewType } from './viewType.js';

function configure(providers: Injector, provide: auto.IProvideService): void {
  if (!providers.has('$uiRouterProvider')) return;
  addReactViewType(providers.get<UIRouter>('$uiRouterProvider'));
  provide.decorator('$templateFactory', ['$delegate', '$injector', loadReactViews]);
}

function run(injector: Injector): void {
  if (loadedLegacyRouter || !injector.has('$uiRouter')) {
    injector.get('$exceptionHandler')(
      fault(
        'the module "react.uiRouter" needs @uirouter/angularjs 1, but the app loads UI-Router 0.x. Remove that, or else ' +
          'the import of "ngreact-islands/ui-router": islands in templates and LocationRouter work without it.',
      ),
    );
  }
  if (!injector.has('$uiRouter')) return;
  App.of(injector).tree.around = RouterContexts;
  injector.get('$rootScope').$on('$destroy', adaptUIView(injector));
}

/**
 * The `react.uiRouter` AngularJS module: React components as UI-Router's states, and @uirouter/react in every island.
 *
 * @example
 * import reactUiRouter from 'ngreact-islands/ui-router';
 * angular.module('app', [reactUiRouter.name]).config(['$stateProvider', (states) => states.state('home', { component: Home })]);
 */
export const uiRouterModule: IModule = angular
  .module('react.uiRouter', [reactModule.name, 'ui.router'])
  .config(['$injector', '$provide', configure])
  .directive('reactStateView', ['$injector', reactStateView])
  .directive('reactUiView', reactUiView)
  .directive('uiView', ['$injector', pageRouters])
  .run(['$injector', run]);

/**
 * The name of `hybridModule`.
 *
 * @example
 * angular.module('app', [UI_ROUTER_REACT_HYBRID]);
 */
export const UI_ROUTER_REACT_HYBRID = 'ui.router.react.hybrid';

/**
 * The `react.uiRouter` module for pages and style sheets that were written for @uirouter/react-hybrid.
 *
 * @example
 * angular.module('app', [hybridModule.name]);
 */
export const hybridModule: IModule = angular
  .module(UI_ROUTER_REACT_HYBRID, [uiRouterModule.name])
  .directive('reactUiViewAdapter', ['$injector', reactStateView]);
