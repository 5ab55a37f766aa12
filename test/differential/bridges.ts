// The two sides of the comparison, in one shape.
import angular from 'angular';
import ngReact, { react2angular } from 'ngreact-islands';

/** ngReact's module is also named `react`, and would take the place of ours for every other spec. */
function loadNgReact() {
  const { module } = angular;
  angular.module = (_name, requires) => module('ngReactPeer', requires);
  try {
    return require('ngreact');
  } finally {
    angular.module = module;
  }
}

export const peer = { moduleName: loadNgReact().name, react2angular: require('react2angular').react2angular };

export const ours = { moduleName: ngReact.name, react2angular };

/** What React 18 says of the API that both peers use. */
export const LEGACY_ROOT = /ReactDOM.render is no longer supported|unmountComponentAtNode is deprecated/;
