import angular from 'angular';
import ngReact from 'ngreact-islands';
import { Counter } from './Counter.jsx';
import { Greeting } from './Greeting.jsx';
import { Wrapper } from './Wrapper.jsx';

angular
  .module('app', [ngReact.name])
  .config(['reactConfigProvider', (react) => react.configure({ wrapper: Wrapper })])
  .directive('greeting', ['reactDirective', (reactDirective) => reactDirective(Greeting, ['name'])])
  .directive('counter', ['reactDirective', (reactDirective) => reactDirective(Counter)]);

angular.bootstrap(document.body, ['app'], { strictDi: true });
