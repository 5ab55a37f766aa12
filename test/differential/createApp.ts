// The AngularJS side of a generated app, on either bridge.
import angular from 'angular';
import 'angular-animate';
import { createComponent } from './components';
import { CHANGES, createModel } from './model';
import { trackDigests } from './digests';
import { createTemplate, innerTemplate, islandName, scopeAround } from './template';

const PROPS = ['id', 'count', 'broken', 'send', 'service'];

/** The ways in which an app's own callback makes a change. */
const DIGESTS = {
  never: (_scope, change) => change(),
  $apply: (scope, change) => (scope.$$phase ? change() : scope.$apply(change)),
  $evalAsync(scope, change) {
    change();
    scope.$evalAsync();
  },
  'not from commits': (scope, change, caller) => (caller === 'commit' ? change() : DIGESTS.$apply(scope, change)),
};

function register(module, bridge, api, name, Component) {
  if (api === 'react-component') module.value(name, Component);
  else if (api === 'react2angular') module.component(`${name}Island`, bridge.react2angular(Component, PROPS));
  else module.directive(`${name}Island`, ['reactDirective', (reactDirective) => reactDirective(Component, PROPS)]);
}

/** Animations that last a frame. The one that enters looks at its content, as one that measures it would. */
const animation = (journal) => [
  '$$rAF',
  (nextFrame) => ({
    enter(element, done) {
      journal.entering.push(element[0].querySelector('p') ? 'content' : 'empty');
      nextFrame(done);
    },
    leave: (_element, done) => void nextFrame(done),
  }),
];

/** Links AngularJS inside a component's DOM by hand, which is the one way to nest islands that both sides have. */
const linker = (template) => (outlet, outer) => {
  const scope = Object.assign(scopeAround(outlet).$new(), { outer });
  outlet.innerHTML = template;
  angular.element(outlet).injector().get('$compile')(outlet.firstChild)(scope);
  if (!scope.$root.$$phase) scope.$digest();
  return () => scope.$destroy();
};

/** Keys in order, since the order in which islands report is compared elsewhere. */
const print = (model) =>
  JSON.stringify(model, (_key, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value,
  ).replaceAll('"', '');

/** Defines the app's module, and returns it with the element to bootstrap. */
export function createApp(app, bridge, journal) {
  const module = angular.module('generated', [
    ...(app.api === 'react2angular' ? [] : [bridge.moduleName]),
    ...(app.ngAnimate === 'absent' ? [] : ['ngAnimate']),
  ]);
  const model = createModel();
  if (!app.digestAfterRender) bridge.configure(module, { digestAfterRender: false });
  module.value('$exceptionHandler', (error) => {
    journal.errors.push(error.message);
    model.failed = true;
  });
  trackDigests(module, journal);
  module.controller('Section', function () {});
  if (app.ngAnimate === 'animating') module.animation('.animated', animation(journal));
  app.islands.forEach((island, index) => {
    const inner = innerTemplate(app, index);
    const Component = createComponent({ ...island, linkInner: inner ? linker(inner) : undefined }, journal);
    register(module, bridge, app.api, islandName(index), Component);
  });
  module.run([
    '$rootScope',
    '$injector',
    (scope, $injector) => {
      scope.services = Object.fromEntries(
        app.islands.map(({ service }, index) => [islandName(index), service && $injector.get(service)]),
      );
      scope.model = model;
      scope.print = () => print(model);
      scope.send = (name, props, caller) => {
        journal.callers.push(caller);
        DIGESTS[app.digests](scope, () => void CHANGES[name](model, props), caller);
      };
    },
  ]);

  const element = document.createElement('div');
  element.innerHTML = createTemplate(app);
  return { module, element };
}
