const { collect } = require('./collect');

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
