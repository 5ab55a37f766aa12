import angular from 'angular';

let apps = 0;

/**
 * Starts an app that is on screen, with one component that the entrant registers in its own way.
 * `component` has a `name`, its `props`, a React `View`, and the `template` that does the same without React.
 */
export function startApp({ modules = [], register }, component, html, configure) {
  const module = angular.module(`app${++apps}`, modules);
  module.config(['$compileProvider', (provider) => provider.debugInfoEnabled(false)]);
  if (configure) module.config(['reactConfigProvider', (provider) => provider.configure(configure)]);
  register(module, component.name, component.View, component.props, component.template);
  const element = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: html }));
  const scope = angular.bootstrap(element, [module.name], { strictDi: true }).get('$rootScope');
  const stop = () => {
    scope.$destroy();
    element.remove();
  };
  return { scope, element, stop };
}
