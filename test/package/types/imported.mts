import angular from 'angular';
import ngReact, { type ReactDirective } from 'ngreact-islands';

const Hello = ({ name }: { name: string }) => name;

angular
  .module('app', [ngReact.name])
  .directive('hello', ['reactDirective', (reactDirective: ReactDirective) => reactDirective(Hello, ['name'])]);

// @ts-expect-error The module is typed, not `any`.
ngReact.absent();
