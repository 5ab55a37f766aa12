export function start(angular, React, moduleName) {
  const Counter = ({ count, onAdd }) => React.createElement('button', { onClick: onAdd }, `${React.version}: ${count}`);
  angular
    .module('app', [moduleName])
    .directive('counter', ['reactDirective', (reactDirective) => reactDirective(Counter)])
    .run(['$rootScope', (scope) => Object.assign(scope, { count: 0, add: () => scope.count++ })]);
  angular.bootstrap(document.getElementById('app'), ['app'], { strictDi: true });
}
