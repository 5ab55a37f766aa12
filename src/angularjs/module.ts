import angular, { type IModule } from 'angular';
import { checkReactVersion } from '../core/react/reactVersion.js';
import { createConfigProvider } from './config.js';
import { registerOnce } from './copies.js';
import { reactComponent } from './directives/reactComponent.js';
import { createReactDirective } from './directives/reactDirective.js';
import { createReactDialog } from './pages/reactDialog.js';

/**
 * The `react` AngularJS module.
 *
 * @example
 * import ngReact from 'ngreact-islands';
 * angular.module('app', [ngReact.name]);
 */
export const reactModule: IModule = registerOnce(() =>
  angular
    .module('react', [])
    .provider('reactConfig', [createConfigProvider])
    .directive('reactComponent', ['$injector', reactComponent])
    .factory('reactDirective', ['$injector', createReactDirective])
    .factory('reactDialog', ['$injector', createReactDialog])
    // Hands the options to islands that were there before this module.
    .run(['reactConfig', () => {}]),
);

// Said at once, and not thrown, so that the rest of the app still starts.
try {
  checkReactVersion();
} catch (error) {
  console.error(error);
}
