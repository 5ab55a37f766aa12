import angular from 'angular';
import { base } from './angularjs/base.js';
import { dialog } from './angularjs/dialog.js';
import { routes } from './angularjs/routes.js';
import { screens } from './angularjs/screens.js';
import { containers } from './angularjs/containers.js';
import { leaves } from './angularjs/leaves.js';
import { ports } from './react/ports.js';

angular.module('app', [
  base.name,
  routes('partForm').name,
  dialog.name,
  screens.name,
  containers.name,
  leaves.name,
  ports.name,
]);
