import angular from 'angular';
import ngReact from 'ngreact-islands';

const running = new Set();

afterEach(() => {
  for (const app of running) {
    app.stop();
    if (app.errors.length) fail(`Unexpected errors:\n${app.errors.map((error) => error.stack ?? error).join('\n')}`);
  }
});

/**
 * Bootstraps a real app, in strictDi mode, on the given template, and stops it after the spec.
 * What reaches `$exceptionHandler` fails the spec unless `takeErrors()` collects it.
 */
export function startApp(html, { scope = {}, values = {}, directives = {}, config, setup, modules, parent } = {}) {
  const errors = [];
  const module = angular.module('spec', modules ?? [ngReact.name]);
  module.value('$exceptionHandler', (error) => errors.push(error));
  for (const [name, value] of Object.entries(values)) module.value(name, value);
  for (const [name, args] of Object.entries(directives)) {
    module.directive(name, ['reactDirective', (reactDirective) => reactDirective(...args)]);
  }
  if (config) module.config(['reactConfigProvider', (react) => react.configure(config)]);
  module.run(['$rootScope', ($rootScope) => Object.assign($rootScope, scope)]);
  setup?.(module);

  const element = document.createElement('div');
  element.innerHTML = html;
  if (parent !== null) (parent ?? document.body).append(element);
  const injector = angular.bootstrap(element, ['spec'], { strictDi: true });
  const $rootScope = injector.get('$rootScope');

  const app = {
    element,
    injector,
    errors,
    scope: $rootScope,
    text: () => element.textContent.trim(),
    find: (selector) => element.querySelector(selector),
    findAll: (selector) => [...element.querySelectorAll(selector)],
    /** Assigns to the root scope, or calls a function, inside `$apply`. */
    set: (change) =>
      $rootScope.$apply(() => (typeof change === 'function' ? change($rootScope) : Object.assign($rootScope, change))),
    takeErrors: () => errors.splice(0).map((error) => error.message),
    /** Starts counting digests. */
    countDigests() {
      const spy = spyOn($rootScope, '$digest').and.callThrough();
      return () => spy.calls.count();
    },
    stop() {
      running.delete(app);
      $rootScope.$destroy();
      angular.element(element).remove();
    },
  };
  running.add(app);
  return app;
}
