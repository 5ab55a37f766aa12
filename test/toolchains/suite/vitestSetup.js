// angular-mocks keeps its injector on the `this` of a hook, and Vitest gives hooks none.
const spec = {};
for (const name of ['beforeEach', 'afterEach']) {
  const hook = window[name];
  window[name] = (task) => hook(() => task.call(spec));
}
