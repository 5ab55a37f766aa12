import angular, { type IModule } from 'angular';
import { reactRemote } from './reactRemote.js';

/**
 * The `react.remote` AngularJS module, which adds `<react-remote src format export props>`.
 *
 * @example
 * import ngReactRemote from 'ngreact-islands/remote/angularjs';
 * angular.module('app', [ngReactRemote.name]);
 */
export const remoteModule: IModule = angular
  .module('react.remote', [])
  .directive('reactRemote', ['$injector', reactRemote]);
