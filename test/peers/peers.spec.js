const { collect } = require('./collect');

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

  describe("react2angular's own specs", () => {
    // The package has one more, which it skips itself.
    collect(() => require('react2angular/test.tsx'), { count: 20 });
  });
});
