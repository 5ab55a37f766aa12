import '@uirouter/angularjs';
import angular, { type auto, type IModule } from 'angular';
import { App, type Injector } from '../angularjs/App.js';
import { reactModule } from '../angularjs/module.js';
import { adaptUIView } from './adaptUIView.js';
import { reactStateView } from './reactStateView.js';
import { RouterContexts } from './RouterContexts.js';
import { loadReactViews } from './templateFactory.js';

function decorate(provide: auto.IProvideService): void {
  provide.decorator('$templateFactory', ['$delegate', loadReactViews]);
}

function run(injector: Injector): void {
  App.of(injector).tree.around = RouterContexts;
  injector.get('$rootScope').$on('$destroy', adaptUIView());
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
  .config(['$provide', decorate])
  .directive('reactStateView', ['$injector', reactStateView])
  .run(['$injector', run]);
