// angular-mocks defines `module` and `inject` only where it finds Jasmine or Mocha.
window.mocha = true;

console.error = console.warn = (message) => {
  throw new Error(`Unexpected console output: ${message}`);
};
