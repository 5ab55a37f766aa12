import angular from 'angular';
import { base } from './angularjs/base.js';
import { screens } from './angularjs/screens.js';
import { containers } from './react/containers.js';
import { leaves } from './react/leaves.js';

angular.module('app', [
  base.name,
  screens.name,
  containers.name,
  leaves.name,
]);
