// An app on UI-Router 0.x. `window.entry` says whether it also imports our entry for 1.x, `before` or `after` that.
import angular from 'angular';
import React from 'react';
import { Link, useLocation } from 'react-router';
import ngReact, { useService } from 'ngreact-islands';
import { LocationRouter } from 'ngreact-islands/react-router';

if (window.entry === 'before') require('ngreact-islands/ui-router');
require('angular-ui-router');
if (window.entry === 'after') require('ngreact-islands/ui-router');

const Item = ({ name }) => <h1>{`${name} ${useService('$stateParams').id}`}</h1>;
const Next = () => <Link to="/item/2">from {useLocation().pathname}</Link>;
const Links = () => (
  <LocationRouter>
    <Next />
  </LocationRouter>
);

window.errors = [];
angular
  .module('app', [window.entry ? 'react.uiRouter' : ngReact.name, 'ui.router'])
  .value({ Item, Links, $exceptionHandler: (error) => window.errors.push(error.message) })
  .config(($stateProvider) =>
    $stateProvider.state('item', {
      url: '/item/:id',
      resolve: { name: () => 'item' },
      template: '<react-component name="Item" props="$resolve"></react-component>',
    }),
  );
document.body.innerHTML = '<react-component name="Links"></react-component><ui-view></ui-view>';
angular.bootstrap(document.body, ['app']);
