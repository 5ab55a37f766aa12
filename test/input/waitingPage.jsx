import angular from 'angular';
import React from 'react';
import ngReact from 'ngreact-islands';

const Row = ({ n }) => ['a', 'b'].map((letter) => <button key={letter}>{letter + n}</button>);

angular
  .module('page', [ngReact.name])
  .directive('myRow', ['reactDirective', (reactDirective) => reactDirective(Row, ['n'])])
  .run(['$rootScope', (scope) => (scope.rows = [0, 1, 2, 3, 4, 5])]);

document.body.innerHTML =
  '<my-row ng-repeat="n in rows" n="n" react-when="visible" style="display: block; height: 3000px"></my-row><input>';
angular.bootstrap(document.body, ['page']);
