/* global jest */
// The specs of an app that keeps AngularJS out of them.
const METHODS = ['component', 'config', 'directive', 'factory', 'filter', 'provider', 'run', 'service', 'value'];

const stubs = {
  'an object of methods'(name) {
    const stub = { name };
    for (const method of METHODS) stub[method] = () => stub;
    return stub;
  },
  'a Proxy that has every method'() {
    const stub = new Proxy({}, { get: () => () => stub });
    return stub;
  },
  'a Proxy that is its own every member'() {
    const stub = new Proxy(() => {}, { get: () => stub, apply: () => stub });
    return stub;
  },
};

for (const [kind, module] of Object.entries(stubs)) {
  it(`loads where a module is ${kind}`, () => {
    jest.resetModules();
    jest.doMock('angular', () => ({ module }));
    jest.doMock('@uirouter/angularjs', () => ({}), { virtual: true });
    jest.doMock('@uirouter/react', () => ({}), { virtual: true });
    for (const entry of ['ngreact-islands', '../node_modules/ngreact-islands/dist/main.js']) {
      const { angular2react, react2angular } = require(entry);
      expect(react2angular(() => null, ['count']).bindings).toEqual({ count: '<' });
      expect(angular2react('moonCard', {}).displayName).toBe('moonCard');
    }
    expect(typeof require('ngreact-islands/remote/angularjs').default.directive).toBe('function');
    expect(typeof require('ngreact-islands/ui-router').default.directive).toBe('function');
  });
}
