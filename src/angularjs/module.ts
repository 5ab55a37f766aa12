import angular, { type IModule } from 'angular';
import { createConfigProvider } from './config.js';
import { reactComponent } from './directives/reactComponent.js';
import { createReactDirective } from './directives/reactDirective.js';

/**
 * The `react` AngularJS module.
 *
 * @example
 * import ngReact from 'ngreact-islands';
 * angular.module('app', [ngReact.name]);
 */
export const reactModule: IModule = angular
  .module('react', [])
  .provider('reactConfig', [createConfigProvider])
  .directive('reactComponent', ['$injector', reactComponent])
  .factory('reactDirective', ['$injector', createReactDirective]);
