// One island from each name of the package. Each uses a hook of the next name, and the wrapper's context.
import angular from 'angular';
import { angular2react } from 'angular2react';
import * as ngreact from 'ngreact';
import * as own from 'ngreact-islands';
import React from 'react';
import * as react2angular from 'react2angular';

const { createContext, createElement, useContext, useState } = React;
const Theme = createContext('no wrapper');
const seen = (window.seen = { wrappers: 0 });

function Wrapper({ children }) {
  const [theme] = useState(() => `wrapper ${++seen.wrappers}`);
  return createElement(Theme.Provider, { value: theme }, children);
}

const Badge = angular2react('appBadge');

const island = (name, { useScope, useService }) =>
  function Island() {
    const parts = [name, useContext(Theme), useService('unit'), useScope().$root.place];
    return createElement('p', null, `${parts.join(', ')}, `, createElement(Badge));
  };

angular
  .module('app', [ngreact.default.name])
  .value('unit', 'kg')
  .value('First', island('first', react2angular))
  .component('secondIsland', react2angular.react2angular(island('second', own), []))
  .component('thirdIsland', own.react2angular(island('third', ngreact), []))
  .component('appBadge', { template: 'badge' })
  .config(['reactConfigProvider', (react) => react.configure({ wrapper: Wrapper })])
  .run(['$rootScope', (scope) => (scope.place = 'here')]);

angular.bootstrap(document.getElementById('app'), ['app'], { strictDi: true });
