// An app that has swapped its three packages, in syntax that TypeScript 3.9 knows.
import * as angular from 'angular';
import * as React from 'react';
import ngReact, { ReactDirective } from 'ngreact';
import { react2angular } from 'react2angular';
import { angular2react } from 'angular2react';

const Badge = angular2react<{ count: number }>('badge');

const Counter = ({ count, onAdd }: { count: number; onAdd(): void }) =>
  React.createElement('button', { onClick: onAdd }, `${React.version}: ${count}`);
const Total = ({ count }: { count: number }) => React.createElement(Badge, { count });

angular
  .module('app', [ngReact.name])
  .directive('counter', [
    'reactDirective',
    (reactDirective: ReactDirective) => reactDirective(Counter, ['count', ['onAdd', { watchDepth: 'reference' }]]),
  ])
  .component('total', react2angular(Total, ['count']))
  .component('badge', { bindings: { count: '<' }, template: '{{ $ctrl.count }}' })
  .run([
    '$rootScope',
    (scope: angular.IScope & { count: number; add(): void }) => {
      scope.count = 0;
      scope.add = () => scope.count++;
    },
  ]);
angular.bootstrap(document.getElementById('app')!, ['app'], { strictDi: true });
