const { makeProject, progress } = require('./project');

/** An app of two scripts and two templates. Its names start with `id`, so that one project can hold many. */
function app(id) {
  const price = `angular.module('${id}', []).directive('${id}Price', function () {
    return { restrict: 'E', scope: { amount: '=' }, templateUrl: '${id}-price.html' }; });`;
  const routes = `angular.module('${id}').config(function ($routeProvider) {
    $routeProvider.when('/${id}', { templateUrl: '${id}-cart.html' }); });`;
  const cart = `<h1>Cart</h1>\n<${id}-price amount="total"></${id}-price>`;
  const sources = {
    [`${id}/app/price.js`]: price,
    [`${id}/app/routes.js`]: routes,
    [`${id}/app/${id}-cart.html`]: cart,
    [`${id}/app/${id}-price.html`]: '<b>{{amount}}</b>',
  };
  return { price, routes, cart, sources, both: `${price}\n${routes}` };
}

describe('a committed build', () => {
  const BUILDS = {
    joined: ({ both, cart }) => ({ 'site/js/main.js': both, 'site/views/joined-cart.html': cart }),
    beside: ({ both }) => ({ 'app/everything.js': both }),
    webpack: ({ both }) => ({
      'x/main.js': `__webpack_require__(1); lib.factory('a', f).factory('b', f).factory('c', f).factory('d', f); ${both}`,
    }),
    rollup: ({ both }) => ({ 'x/main.js': `(function () { 'use strict'; ${both} })();` }),
    stale: ({ routes }) => ({ 'dist/a.js': `${routes} m.directive('stalePrice', old).directive('gone', old);` }),
    cache: ({ cart }) => ({
      'app/templates.js': `angular.module('t', []).run(function ($templateCache) { $templateCache.put('v/cache-cart.html', ${JSON.stringify(cart)}); });`,
    }),
    outDir: () => ({ 'web/total.js': 'app.service(Total.id, Total); function Total(rows) {}' }),
    tsc: () => ({ 'app/total.js': 'function total(rows) { return rows.length; }' }),
  };

  it('is named as skipped, and adds nothing to the plan', () => {
    const ids = Object.keys(BUILDS);
    const files = ids.flatMap((id) => [
      ...Object.entries(app(id).sources),
      ...Object.entries(BUILDS[id](app(id))).map(([file, text]) => [`${id}/${file}`, text]),
    ]);
    const typed = {
      'outDir/app/total.ts': 'app.service(Total.id, Total); function Total(rows: Row[]) {}',
      'tsc/app/total.ts': 'function total(rows: Row[]): number { return rows.length; }',
    };
    const { angularjs, pages, skipped } = progress(makeProject({ ...Object.fromEntries(files), ...typed }));
    expect(angularjs.map(({ file, uses }) => `${file} ${uses}`).sort()).toEqual(
      ids.map((id) => `${id}/app/price.js 1`).sort(),
    );
    expect(pages.length).toBe(ids.length);
    expect(skipped.map(({ file }) => file).sort()).toEqual([
      'beside/app/everything.js',
      'cache/app/templates.js',
      'joined/site/',
      'outDir/web/',
      'rollup/x/',
      'stale/dist/',
      'tsc/app/total.js',
      'webpack/x/',
    ]);
  });

  it('is read where it is the only source, as are files that only share a name', () => {
    const { both, cart } = app('only');
    const { angularjs, skipped } = progress(
      makeProject({
        'dist/app.js': both,
        'dist/only-cart.html': cart,
        'test/mocks.js': both,
        'src/a.js': "app.component('twice', { template: '<b>One</b>' });",
        'public/b.js': "app.component('twice', { bindings: { row: '<' }, controller: Other });",
        'features/build/list.html': '<ul></ul>',
        'features/deploy/list.html': '<ul></ul>',
        'src/cache.js': "app.run(($templateCache) => $templateCache.put('list.html', '<ol><li>Mine</li></ol>'));",
      }),
    );
    expect([angularjs.map(({ name }) => name).sort(), skipped]).toEqual([['onlyPrice', 'twice'], []]);
  });
});
