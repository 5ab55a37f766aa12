import angular from 'angular';
import reactUiRouter from 'ngreact-islands/ui-router';
import { base } from './angularjs/base.js';
import { leafBindings } from './angularjs/leafBindings.js';
import { routes } from './angularjs/routes.js';
import { screens } from './angularjs/screens.js';
import { containers } from './react/containers.js';
import { dialog } from './react/dialog.js';
import { EditPage } from './react/EditPage.js';
import { ports } from './react/ports.js';

angular.module('app', [
  base.name,
  reactUiRouter.name,
  routes(EditPage).name,
  dialog.name,
  screens.name,
  containers.name,
  leafBindings.name,
  ports.name,
]);
