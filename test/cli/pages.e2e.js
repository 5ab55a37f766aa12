const { command, makeProject, progress } = require('./project');

const briefPages = ({ pages }) =>
  pages.map(({ kind, name, framework, controllers }) => `${kind} ${name} ${framework} ${controllers}`.trim()).sort();

describe("progress's pages", () => {
  const ISLAND = "app.component('clock', react2angular(Clock));";

  it("are ngRoute's routes, also where they are kept as data", () => {
    const folder = makeProject({
      'a.js': `${ISLAND}
        $routeProvider.when('/orders', { templateUrl: 'a.html', controller: 'Orders as vm' }).when('/moon', reactRoute(Moon))
          .when('/clock', { template: '<clock></clock>' }).when('/old', { redirectTo: '/' }).otherwise({ template: '<p>Lost</p>' });
        $urlRouterProvider.when('', '/home'); $q.when(a, b);
        export const routes = { '/data': { templateUrl: 'a.html' }, '/api': { target: 'x' } };`,
      'a.html': '<p ng-if="a"></p>',
    });
    expect(briefPages(progress(folder))).toEqual([
      'route (otherwise) angularjs',
      'route /clock react',
      'route /data angularjs',
      'route /moon react',
      'route /orders angularjs Orders',
    ]);
  });

  it("are UI-Router's states, but not one that is only an outlet", () => {
    const folder = makeProject({
      'a.js': `${ISLAND} const Moons = () => <p />; app.component('partList', { template: '<p></p>', controller: 'Parts' });
        const split = { name: 'split', url: '/s', views: { a: 'clock', b: { template: '<p></p>', controller: 'Side' } } };
        $stateRegistryProvider.register(split);
        $stateProvider.state('root', { abstract: true, template: '<div ui-view></div>' }).state('parts', { component: 'partList' })
          .state('moons', { component: Moons }).state({ name: 'clock', component: 'clock' });`,
    });
    expect(briefPages(progress(folder))).toEqual([
      'route clock react',
      'route moons react',
      'route parts angularjs Parts',
      'route split angularjs Side',
    ]);
  });

  it("are modals, includes and the server's own pages, each once", () => {
    const folder = makeProject({
      'a.js': `const edit = () => $uibModal.open({ templateUrl: 'edit.html', controller: 'Edit' });
        $uibModal.open({ templateUrl: 'edit.html', controller: 'Edit' }); ngDialog.open({ template: 'ask.html' });
        reactDialog.open(Confirm); modal.open(); window.open(url);`,
      'edit.html': `<p ng-include="'side.html'" ng-controller="Side"></p>`,
      'ask.html': `<ng-include src="'/side.html'"></ng-include>`,
      'side.html': '<p></p>',
      'server/admin.erb': '<p ng-controller="Admin as admin"></p>',
    });
    expect(briefPages(progress(folder))).toEqual([
      'document server/admin.erb angularjs Admin',
      'include /side.html angularjs Side',
      'modal Confirm react',
      'modal ask.html angularjs',
      'modal edit.html angularjs Edit,Side',
    ]);
  });

  it('keep an app whose components are all React from reading as done', () => {
    const folder = makeProject({ 'a.js': `${ISLAND} $routeProvider.when('/a', { template: '<p>{{ a }}</p>' });` });
    expect(command('progress', folder).stdout).toMatch(
      /^1 of 1 component in React, but not the whole app\.\n0 of 1 page in React \(0%\)/,
    );
  });

  it('have a size and blockers at any depth, which are ranked by the pages that they free', () => {
    const { pages, blockers } = progress(
      makeProject({
        'a.js': `${ISLAND} app.component('shell', { template: '<clock></clock>' }).component('card', { template: '<ui-select><ui-select-match>' })
          .component('home', { template: '<card></card>\\n<shell></shell>' }).controller('A', function () {\n\n});
          $routeProvider.when('/a', { templateUrl: 'a.html', controller: 'A' }).when('/b', { template: '<home></home>' })
            .when('/c', { template: '<p uib-tooltip="a" tooltip-placement="top" ui-sref="a" aria-label="a" data-id="a"></p>' });`,
        'a.html': '<p uib-tooltip="a">\n</p>',
      }),
    );
    expect(pages.map((page) => `${page.name} ${page.templateLines}+${page.controllerLines} ${page.blockers}`)).toEqual([
      '/c 1+0 uib-tooltip',
      '/a 2+3 uib-tooltip',
      '/b 2+0 card,ui-select',
    ]);
    expect(blockers).toEqual([
      { name: 'uib-tooltip', thirdParty: true, pages: 2, frees: 2 },
      { name: 'card', thirdParty: false, pages: 1, frees: 0.5 },
      { name: 'ui-select', thirdParty: true, pages: 1, frees: 0.5 },
    ]);
  });
});
