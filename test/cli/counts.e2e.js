const { makeProject, progress } = require('./project');

describe("the plan's counts", () => {
  const gapsIn = ({ unfollowed }, file) =>
    unfollowed.filter((each) => each.file === file).map(({ line, hides, reason }) => `${line} ${hides}: ${reason}`);
  let plan;
  const component = (name) => plan.angularjs.find((each) => each.name === name);

  beforeAll(() => {
    const many = Array.from({ length: 50 }, (_, index) => `part${index}`);
    plan = progress(
      makeProject({
        'Dockerfile.slim': 'FROM node\nRUN make \\\n  install all',
        'Gruntfile.coffee': 'module.exports = (grunt) ->',
        'requirements.slim': 'flask==2.0',
        'icons.res': '\0\0\0 ',
        'views/profile.slim': 'p Hello',
        'views/island.haml': '%react-component{name: "Chart"}',
        'views/reaction.haml': '%p A reaction',
        'views/script.pug': "script.\n  app.value('limit', 3)",

        'chosen.html': '<p></p>\n<react-component name="{{ kind }}"></react-component>',
        'lazy.js': `$stateProvider.state({ name: 'teams.**', url: '/teams', lazyLoad: () => trees.make('teams') })
          .state({ name: 'shop.**', url: '/shop', lazyLoad: () => import('./shop') });`,
        'links.js': `app.directive('a', () => ({ restrict: 'E', link() {} }))
          .component('crumbs', { template: '<a href="/">Home</a>' });`,
        'named.js': `app.component('pager', { templateUrl: partial('shared/pager') })
          .component('either', { templateUrl: partial('list') })
          .component('profile', { templateUrl: '/static/profile.slim' });`,
        'shared/pager.partial.html': '<crumbs></crumbs>',
        'row.js': `app.filter('money', () => String).filter('spare', () => String)
          .component('row', { bindings: { item: '<' }, templateUrl: 'row.html' });`,
        'row.html': `<a ng-href="#!/a" ng-click="$ctrl.item.tags[at[0]].on = true">{{ a | money }} {{ b || spare }}</a>
          <a ui-state="next" ng-if="$ctrl.item.n == 1" ng-bind="'$ctrl.item.text = a | spare'"></a>
          <a href="#top"></a><input ng-pattern="/a|spare/">`,
        'one/list.html': '<p></p>',
        'two/list.html': '<p></p>',

        'packages/core/package.json': '{ "name": "@shop/core", "main": "dist/index.js" }',
        'packages/core/src/index.js': [...many, 'views'].map((name) => `export * from './${name}';`).join('\n'),
        ...Object.fromEntries(many.map((name) => [`packages/core/src/${name}.js`, `export const ${name} = 1;`])),
        'packages/core/src/views.js': "export * from './index'; export const Views = { row: require('./row.html') };",
        'packages/core/src/row.html': '<pager></pager>',
        'packages/broken/package.json': '{',
        'packages/cart/a.js': `import { Views, Absent } from '@shop/core'; import { Kit } from '@other/kit';
          app.component('cartRow', { templateUrl: Views.row })
            .component('cartCell', { templateUrl: require('@shop/core/row.html') })
            .component('absent', { templateUrl: Absent.row })
            .component('kit', { templateUrl: Kit.row });`,
      }),
    );
  });

  it('take no file for unread source by its extension alone', () => {
    expect(plan.notRead.flatMap(({ files }) => files).sort()).toEqual([
      'views/island.haml',
      'views/profile.slim',
      'views/reaction.haml',
      'views/script.pug',
    ]);
  });

  it('are incomplete for an unread template that may name an island or register something', () => {
    const unread = (count) =>
      plan.incomplete[count].flatMap(({ language, number }) => (language ? `${number} ${language}` : []));
    expect(['components', 'services'].map(unread)).toEqual([['1 Haml', '1 Pug'], ['1 Pug']]);
  });

  it('are incomplete where an expression chooses the island', () => {
    expect(gapsIn(plan, 'chosen.html')).toEqual(['2 components: the name of its React component is computed']);
  });

  it('are incomplete where states are made at run time, but not where a script of them is loaded', () => {
    expect(gapsIn(plan, 'lazy.js')).toEqual(['1 pages: it registers routes that are computed']);
  });

  it('make no component wait for a directive that only adds to HTML', () => {
    expect(component('crumbs')).toEqual(jasmine.objectContaining({ step: 1, contains: [] }));
    expect(component('a')).toEqual(jasmine.objectContaining({ uses: 4, containedIn: [] }));
  });

  it("read the links, assignments and filters of a template's expressions, and nothing that looks like them", () => {
    expect(component('row').effort).toEqual(jasmine.objectContaining({ routerLinks: 2, boundChanges: 1 }));
    const isUsed = (filter) => plan.services.find(({ name }) => name === filter).usedBy.length > 0;
    expect(['money', 'spare'].map(isUsed)).toEqual([true, false]);
  });

  it('find the one template that a function is given the name of', () => {
    expect(component('pager').contains).toEqual(['crumbs']);
    expect(gapsIn(plan, 'named.js')).toEqual([
      '2 templates: its template is computed',
      '3 templates: the template /static/profile.slim is in Slim, which is not read',
    ]);
  });

  it("follow imports between the project's packages, however many files those export", () => {
    expect(['cartRow', 'cartCell'].map((name) => component(name).contains)).toEqual([['pager'], ['pager']]);
    expect(gapsIn(plan, 'packages/cart/a.js')).toEqual(
      [4, 5].map((line) => `${line} templates: its template is computed`),
    );
  });
});
