const { makeProject, progress } = require('./project');

describe('the services in a plan', () => {
  let plan;
  const service = (name) => plan.services.find((each) => each.name === name);
  const field = (key, ...names) => names.map((name) => service(name)[key].join(' '));

  beforeAll(() => {
    plan = progress(
      makeProject({
        'styles.js': `import { $q } from 'ngimport';
          import { equals } from 'angular';
          import { Orders } from './Orders';
          import { Foreign } from 'a-package';
          function marked(a) {}
          marked.$inject = ['$timeout'];
          const clone = (value) => angular.copy(value);
          angular.module('app', [])
            .service('array', ['$http', function (a) {}])
            .factory('marked', marked)
            .factory('bare', function (_$location_, Restangular) { Restangular.clone(); })
            .service('orders', Orders)
            .service('heir', class extends Orders {})
            .factory('imported', () => ({ all: () => $q.all([]), same: (a, b) => equals(a, b) }))
            .factory('helped', () => ({ clone }))
            .factory('late', ($injector) => $injector.get('$cookies'))
            .provider('tides', function ($httpProvider) { this.$get = ['$log', () => ({})]; })
            .factory('opener', ($uibModal) => $uibModal.open({ controller(item, plain, $scope) {} }))
            .service('foreign', Foreign);`,
        'Orders.ts': `export class Orders { /* @ngInject */ constructor(private $rootScope: IRootScopeService) {} }`,
        'own.jsx': `app.factory('plain', () => ({})).constant({ LIMIT: 3 })
          .factory('outer', (plain, inner) => ({})).factory('inner', (array, $q, outer) => ({}))
          .factory('unsure', (foreign) => ({}))
          .filter('money', (LIMIT) => (amount) => amount)
          .value('Hello', () => <p />).value('Named', window.Named).factory('Made', () => () => <p />)
          .controller('CartCtrl', function (plain, moneyFilter) {})
          .component('cart', { controller(plain) {} })
          .directive('glow', (plain, late) => ({}))
          .component('island', react2angular(Island, [], ['plain']));`,
        'setup.js': `const shop = angular.module('app');
          shop.run((LIMIT) => {}).decorator('$log', ($delegate) => $delegate);
          shop.config(($stateProvider, tidesProvider) => {
            $stateProvider.state('home', { template: '<p></p>', resolve: { a: (orders) => 1 } });
          });
          zone.run(() => interceptors.push('helped') && tags.filter('', 3));`,
        'ng.js': 'export default { get(name) { return $injector.get(name); } };',
        'View.jsx': `import ng from './ng';
          import cache from './Orders';
          export const View = () => [useService('plain'), useFilter('money'), useService('$http'), ng.get('bare'), cache.get('late')];`,
        'a.html': '<p ng-if="a">{{ a | money }}</p><react-component name="Named"></react-component>',
      }),
    );
  });

  it('reads every kind of annotation', () => {
    expect(field('needs', 'array', 'marked', 'bare', 'orders', 'heir', 'tides')).toEqual([
      '$http',
      '$timeout',
      '$location Restangular',
      '$rootScope',
      '$rootScope',
      '$http $log',
    ]);
  });

  it('counts what the code imports, calls and looks up, but not the locals of a modal', () => {
    expect(field('needs', 'imported', 'helped', 'late', 'opener')).toEqual([
      '$q angular.equals',
      'angular.copy',
      '$cookies $injector',
      '$uibModal',
    ]);
  });

  it('counts a function of AngularJS that is passed on or renamed, an animation, and a use in the same file', () => {
    const { services, blocks, callers } = progress(
      makeProject({
        'a.js': `const { merge } = angular, same = angular.equals;
          angular.module('app').animation('.fade', () => ({}))
            .factory('passed', () => (list) => list.map(angular.copy))
            .factory('renamed', () => (a, b) => same(a, b) || merge(a, b))
            .factory('unrelated', () => (a) => _.merge(a, { same: 1 }))
            .config(($httpProvider) => $httpProvider.interceptors.push('passed'));`,
      }),
    );
    expect(services.map(({ name, needs, usedBy }) => `${name}: ${needs} ${usedBy}`.trim())).toEqual([
      'unrelated:',
      'passed: angular.copy a.js',
      'renamed: angular.equals,angular.merge',
    ]);
    expect([blocks.map(({ kind }) => kind).sort(), callers]).toEqual([['animation', 'config'], []]);
  });

  it("follows needs through the app's other services, also in a circle", () => {
    expect(field('needs', 'plain', 'money', 'outer', 'inner')).toEqual(['', '', '$q $http', '$q $http']);
    expect(field('dependsOn', 'outer')).toEqual(['inner plain']);
  });

  it('is not sure of a service whose code is elsewhere, nor of those that need it', () => {
    expect(plan.services.filter(({ needsKnown }) => !needsKnown).map(({ name }) => name)).toEqual([
      'foreign',
      'unsure',
    ]);
  });

  it('says who uses each', () => {
    expect(field('usedBy', 'plain', 'money', 'orders', 'tides', 'bare', 'late', 'LIMIT', 'helped')).toEqual([
      'CartCtrl View.jsx cart glow opener outer own.jsx',
      'CartCtrl View.jsx a.html',
      'home',
      'setup.js',
      'View.jsx',
      'glow',
      'money setup.js',
      'setup.js',
    ]);
  });

  it('tells filters from services, and takes no React component for either', () => {
    expect([service('money').kind, service('Hello'), service('Named'), service('Made'), service('')]).toEqual([
      'filter',
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
    expect(plan.services[0]).toEqual(jasmine.objectContaining({ name: 'plain', kind: 'service', line: 1 }));
  });

  it('lists the controllers, the blocks, and the other scripts that call AngularJS', () => {
    expect(plan.controllers).toEqual([{ name: 'CartCtrl', file: 'own.jsx', line: 6 }]);
    expect(plan.blocks.map(({ kind, line }) => `${kind} ${line}`).sort()).toEqual(['config 3', 'decorator 2', 'run 2']);
    expect(plan.callers).toEqual([{ file: 'View.jsx', needs: ['$http'] }]);
  });
});
