const fc = require('fast-check');
const { leafFirst } = require('../../src/cli/progress/leafFirst');
const { command, makeProject, progress } = require('./project');

describe('progress', () => {
  const files = {
    'src/app.js': `import cardHtml from './card.html';
      angular.module('app', ['react'])
        .component('partsPage', { templateUrl: '/static/views/page.html' })
        .component('partCard', { template: cardHtml })
        .component('priceTag', { template: '<b>{{ $ctrl.price }}</b>' })
        .component('stockBar', { template: '<star-rating></star-rating>' })
        .component('mystery', { templateUrl: () => pick() })
        .component('treeNode', { template: '<tree-node></tree-node>' })
        .directive('autoFocus', () => (scope, element) => element.focus())
        .component('starRating', react2angular(Stars))
        .config(($stateProvider) => $stateProvider.state('parts', { component: 'partsPage' }));`,
    'src/card.html':
      '<price-tag></price-tag><data-price-tag></data-price-tag><stock-bar></stock-bar><price-tag></price-tag>',
    'src/views/page.html': `<part-card></part-card><div ng-include="'views/search.html'"></div><react-component name="Chart"></react-component>`,
    'src/views/search.html': '<input auto-focus><input auto-focus>',
  };

  it('lists what is React, and the rest leaf first, each before all that wait for it', () => {
    const { react, angularjs, status } = progress(makeProject(files));
    expect([status, react.map(({ name, uses }) => `${name} ${uses}`)]).toEqual([0, ['Chart 1', 'starRating 1']]);
    expect(
      angularjs.map(
        ({ step, name, uses, contains, templateKnown }) =>
          `${step} ${name} ${uses} [${contains}]${templateKnown ? '' : ' ?'}`,
      ),
    ).toEqual([
      '1 priceTag 3 []',
      '1 treeNode 1 []',
      '1 autoFocus 2 []',
      '1 mystery 0 [] ?',
      '1 stockBar 1 []',
      '2 partCard 1 [priceTag,stockBar]',
      '3 partsPage 1 [autoFocus,partCard]',
    ]);
  });

  it('prints the share and a table', () => {
    expect(command('progress', makeProject(files)).stdout).toMatch(
      /^2 of 9 components in React \(22%\)\.\n[^]*\n {2}1 +priceTag +3 +src\/app.js:5\n/,
    );
  });

  it('labels what is no good to move next', () => {
    const { angularjs } = progress(
      makeProject({
        'a.js': `app.component('island', react2angular(Island))
          .component('shell', { template: '<ng-form><island ng-if="a"></island></ng-form>' })
          .directive('byHand', () => (scope, element) => ReactDOM.render(view, element[0]))
          .component('panel', { transclude: true, template: '<div ng-transclude></div>' })
          .directive('glow', () => ({ link() {} }))
          .directive('chart', () => ({ link() {} }))
          .component('mixed', { template: '<island></island>{{ $ctrl.text }}' });`,
        'a.html': '<p glow></p><chart></chart>',
      }),
    );
    expect(Object.fromEntries(angularjs.map(({ name, label }) => [name, label]))).toEqual({
      shell: 'wraps-react',
      byHand: 'wraps-react',
      panel: 'wraps-angularjs',
      glow: 'behaviour',
      chart: undefined,
      mixed: undefined,
    });
  });

  it('ranks by uses against effort', () => {
    const { angularjs } = progress(
      makeProject({
        'a.js': `app.component('long', { template: \`${'<p></p>\n'.repeat(80)}\` })
          .component('stateful', { template: '<p></p>', controller: 'Stateful as vm' })
          .directive('watchful', () => ({ template: '<p></p>', scope: { a: '=', b: '=?', c: '<' },
            link(scope, element) { scope.$watch('a', () => element.addClass('a')); } }))
          .component('plain', { template: '<p></p>' })
          .component('popular', { template: '<p></p>', bindings: { a: '=' } });`,
        'b.js': `app.controller('Stateful', ['$scope', '$http', function ($scope, $http) {
          this.$http = $http; $scope.a = 1; $scope.a = 2; this.b = []; $scope.save = () => {}; }]);`,
        'a.html':
          ['long', 'stateful', 'watchful'].map((tag) => `<${tag}></${tag}>`.repeat(2)).join('') +
          `<plain></plain>${'<popular></popular>'.repeat(9)}`,
      }),
    );
    expect(angularjs.map(({ name, effort }) => `${name} ${Object.values(effort).join(' ')}`)).toEqual([
      'popular 1 0 0 1 0 0 0 0 3.1',
      'plain 1 0 0 0 0 0 0 0 1.1',
      'stateful 1 2 0 0 0 0 0 0 3.1',
      'long 80 0 0 0 0 0 0 0 9',
      'watchful 1 0 1 2 1 0 0 0 9.1',
    ]);
  });

  it('counts links, events and changes to bound data as effort, and no services', () => {
    const { angularjs } = progress(
      makeProject({
        'a.ts': `import format from 'format';
          app.component('served', { template: '<p></p>', controller: class {
            constructor(private orders: Orders, Api, $injector) {
              this.api = Api; this.late = $injector.get('late'); this.format = format; this.api.last = 1;
            } } })
          .component('linked', { template: '<a ui-sref="a"></a><a href="#/b"></a>',
            controller: ['$state', '$location', function (s, $location) {
              this.router = s; this.go = () => this.router.go('a') || $location.path('/'); }] })
          .component('loud', { template: '<p></p>', controller($scope) {
            $scope.$on('a', () => $scope.$emit('b')); $scope.$on('$destroy', () => {}); } })
          .component('changing', { bindings: { cart: '<', n: '<' }, controllerAs: 'c',
            template: '<input ng-model="c.cart.note"><input ng-model="c.own"><input ng-model="row.n">',
            controller() { this.n++; this.cart.rows.push(1); this.cart.rows[i].n = 1; this.open = true; } })
          .directive('aliased', () => ({ scope: { item: '<theItem' }, template: '<input ng-model="item.a">' }));`,
      }),
    );
    const costs = ({ state, routerLinks, scopeEvents, boundChanges }) => [
      state,
      routerLinks,
      scopeEvents,
      boundChanges,
    ];
    expect(Object.fromEntries(angularjs.map(({ name, effort }) => [name, costs(effort)]))).toEqual({
      served: [0, 0, 0, 0],
      linked: [0, 4, 0, 0],
      loud: [0, 0, 2, 0],
      changing: [1, 0, 0, 4],
      aliased: [0, 0, 0, 1],
    });
  });

  it('names the originals to delete, the wrappers that others wait for, and namesakes in React', () => {
    const folder = makeProject({
      'shop/a.js': `app.component('ready', { template: '<p></p>' }).config(replaceComponent('ready', A))
        .component('flagged', { template: '<p></p>' }).config(replaceComponent('flagged', A, { enabled: flag }))
        .component('gone', { bindings: {} }).config(replaceComponent('gone', A))
        .component('panel', { transclude: true, template: '<div ng-transclude></div>' })
        .component('spare', { transclude: true, template: '<div ng-transclude></div>' })
        .component('priceTag', { template: '<panel></panel>' });`,
      'admin/PriceTag.jsx': 'export const PriceTag = () => <b />;',
      'shop/PriceTag.jsx': 'export const Panel = 1;\nexport const PriceTag = memo(() => <b />);',
    });
    const { originals, angularjs, blocks } = progress(folder);
    expect([originals, blocks]).toEqual([
      [
        { name: 'ready', file: 'shop/a.js', line: 1 },
        { name: 'flagged', file: 'shop/a.js', line: 2, keptFor: 'a flag decides' },
      ],
      [],
    ]);
    expect(angularjs.map(({ name, containedIn, namesake }) => [name, containedIn, namesake])).toEqual([
      ['panel', ['priceTag'], undefined],
      ['priceTag', [], { name: 'PriceTag', file: 'shop/PriceTag.jsx', line: 2 }],
      ['spare', [], undefined],
    ]);
    expect(command('progress', folder).stdout).toMatch(
      /Next to move \(2\)[^]*holds up priceTag[^]*React has PriceTag[^]*ready +\S+ +ready to delete[^]*Not to move next[^]*spare/,
    );
  });

  it("counts lines of JSX against lines of AngularJS's templates, without tests or the server's mails", () => {
    const { lines, folders, angularjs } = progress(
      makeProject({
        'ui/A.jsx':
          'export const A = () => (\n<ul>\n{rows.map((row) =>\n<li />)}\n</ul>);\nconst b = <b />, c = <i />;',
        'ui/A.spec.jsx': "app.directive('probe', () => ({})); render(<A />);",
        'old/a.html': '<p ng-if="a">\n\n{{ a }}\n</p>',
        'mail/a.html': '<p>Dear {{ name }}</p>',
      }),
    );
    expect([lines, angularjs]).toEqual([{ react: 5, angularjs: 3 }, []]);
    expect(folders.map(({ folder }) => folder)).toEqual(['old', 'ui']);
  });

  it('puts each component after all that it contains, unless they contain it too', () => {
    const graphs = fc.array(fc.uniqueArray(fc.nat(6), { maxLength: 3 }), { minLength: 7, maxLength: 7 });
    const holds = (lists) => {
      const steps = leafFirst(new Map(lists.map((list, key) => [`${key}`, new Set(list.map(String))])));
      const reaches = (from, to, seen = new Set()) =>
        from === to || (!seen.has(from) && seen.add(from) && lists[from].some((next) => reaches(next, to, seen)));
      return lists.every((list, key) =>
        list.length
          ? list.every((inner) =>
              reaches(inner, key)
                ? steps.get(`${inner}`) === steps.get(`${key}`)
                : steps.get(`${inner}`) < steps.get(`${key}`),
            )
          : steps.get(`${key}`) === 1,
      );
    };
    expect(fc.check(fc.property(graphs, holds), { seed: 1, numRuns: 300 }).counterexample).toBeNull();
  });
});
