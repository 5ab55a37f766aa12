// The two sides of the comparison, in one shape.
const angular = require('angular');
const { default: ngReact, react2angular } = require('ngreact-islands');

/** ngReact's module is also named `react`, and would take the place of ours for every other spec. */
function loadNgReact() {
  const defineModule = angular.module;
  angular.module = (_name, requires) => defineModule('ngReactPeer', requires);
  try {
    return require('ngreact');
  } finally {
    angular.module = defineModule;
  }
}

exports.peer = {
  moduleName: loadNgReact().name,
  react2angular: require('react2angular').react2angular,
  configure() {},
};

exports.ours = {
  moduleName: ngReact.name,
  react2angular,
  configure(module, options) {
    module.requires.push(ngReact.name);
    module.config(['reactConfigProvider', (provider) => provider.configure(options)]);
  },
};

/** What React 18 says of the API that both peers use. */
exports.LEGACY_ROOT = /ReactDOM.render is no longer supported|unmountComponentAtNode is deprecated/;
