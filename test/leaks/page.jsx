import angular from 'angular';
import React from 'react';
import 'ngreact-islands';

const Row = ({ row, onPick }) => <button onClick={onPick}>{row.n}</button>;

angular.module('app', ['react']).directive('myRow', ['reactDirective', (reactDirective) => reactDirective(Row)]);

// The first island stays, so that the tree and its groups do too.
document.body.innerHTML = `<my-row row="{ n: 0 }"></my-row>
  <my-row ng-repeat="row in rows" row="row" on-pick="pick">placeholder</my-row>`;
const scope = angular.bootstrap(document.body, ['app']).get('$rootScope');
const made = [];
let picks = 0;
scope.pick = () => picks++;

window.cycle = (times) => {
  for (let n = 0; n < times; n++) {
    scope.$apply(() => (scope.rows = [{ n }]));
    const host = document.querySelectorAll('my-row')[1];
    made.push(new WeakRef(host), new WeakRef(scope.rows[0]));
    if (n % 100 === 50) host.firstChild.click();
    scope.$apply(() => (scope.rows = []));
  }
  return picks;
};

window.census = () => ({
  watchers: scope.$$watchersCount,
  scopeListeners: scope.$$listenerCount.$destroy,
  reachable: made.filter((ref) => ref.deref()).length,
});
