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

  it('lists what is React, and the rest leaf first, the most used on top', () => {
    const { react, angularjs, status } = progress(makeProject(files));
    expect([status, react.map(({ name, uses }) => `${name} ${uses}`)]).toEqual([0, ['Chart 1', 'starRating 1']]);
    expect(
      angularjs.map(
        ({ step, name, uses, contains, templateKnown }) =>
          `${step} ${name} ${uses} [${contains}]${templateKnown ? '' : ' ?'}`,
      ),
    ).toEqual([
      '1 priceTag 3 []',
      '1 autoFocus 2 []',
      '1 stockBar 1 []',
      '1 treeNode 1 []',
      '1 mystery 0 [] ?',
      '2 partCard 1 [priceTag,stockBar]',
      '3 partsPage 1 [autoFocus,partCard]',
    ]);
  });

  it('prints the share and a table', () => {
    expect(command('progress', makeProject(files)).stdout).toMatch(
      /^2 of 9 components in React \(22%\)\.\n[^]*\n {2}1 +priceTag +3 +src\/app.js:5\n/,
    );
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
