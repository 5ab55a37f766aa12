const angular = require('angular');
const { collect } = require('./collect');

/** Two of the packages call their AngularJS module `test`, so each suite gets its own back before it runs. */
function keepTestModule() {
  const { requires, _invokeQueue } = angular.module('test');
  beforeAll(() => angular.module('test', requires)._invokeQueue.push(..._invokeQueue));
}

describe('with angular-mocks:', () => {
  // Its hooks apply to the suite that first loads it.
  require('angular-mocks');
  require('./pendingTasks');

  describe("ngReact's own specs", () => {
    collect(
      () => {
        require('ngreact/tests/react-component-spec');
        require('ngreact/tests/react-directive-spec');
      },
      // This one expects a wrapper to have no function name. ngReact fails it in a current browser.
      { count: 45, omit: ['should wrap functions by default'] },
    );
  });

  // The two packages below make components, which AngularJS has from 1.5.
  if (angular.version.minor < 5) return;

  describe("angular2react's own specs", () => {
    // That one pins a gap of the package, which we have closed.
    collect(() => require('angular2react/test.tsx'), { count: 7, omit: ['should not support children'] });
    keepTestModule();
  });

  describe("react2angular's own specs", () => {
    // The package has one more, which it skips itself.
    collect(() => require('react2angular/test.tsx'), { count: 20 });
    keepTestModule();
  });
});
