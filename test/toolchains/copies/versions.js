// An island from each of two copies that cannot cooperate, on one scope.
import angular from 'angular';
import * as own from 'ngreact-islands';
import * as other from 'other-version';
import React from 'react';

window.unmounted = [];

const island = (name) =>
  function Island() {
    React.useLayoutEffect(() => () => void window.unmounted.push(name), []);
    return `${name} `;
  };

angular
  .module('app', ['react'])
  .component('ownIsland', own.react2angular(island('own'), []))
  .component('otherIsland', other.react2angular(island('other'), []))
  .controller('Page', ['$scope', (scope) => void (window.pageScope = scope)]);

angular.bootstrap(document.getElementById('app'), ['app'], { strictDi: true });
