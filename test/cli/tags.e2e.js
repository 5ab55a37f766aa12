const { doctor, makeProject } = require('./project');

describe("the doctor's check of misspelt tags", () => {
  const app = (list = '') => `angular.module('app', [${list}]).component('priceTag', {});`;
  const check = (files) => {
    const all = {
      'a.js': app(),
      'a.html': '<price-tga></price-tga>\n<price-tga></price-tga>\n<priceTag></priceTag>',
      ...files,
    };
    const { findings, unknown } = doctor(makeProject(all), '--checks', 'misspelt-tag');
    return [findings, unknown].map((remarks) => remarks.map(({ line }) => line));
  };

  it('is certain where every module has been read, however it is listed', () => {
    const files = {
      'a.js': `import router from '@uirouter/angularjs'; import one from './one'; import { two } from './two'; import './a.css';
        import '@babel/polyfill'; const own = ['ngMessageFormat', 'ui.router.state.events', 'react.uiRouter'];
        ${app("router, one, two.name, require('./three').name, 'ngAnimate', 'react', ...own")}`,
      'one.js': "export default angular.module('one', []).value('a', 1).name;",
      'two.js': "export const two = angular.module('two', []);",
      'three.js': "module.exports = angular.module('three', []);",
      'a.spec.js': "angular.module('test', ['kit']); element.find('price-tga');",
      'index.html': '<script src="https://cdn.example/angular.min.js"></script>',
    };
    expect(check({ ...files, 'fixtures/b.html': '\n\n\n<pricetag></pricetag><price:tab></price:tab>' })).toEqual([
      [1, 2, 3, 4],
      [],
    ]);
  });

  const doubts = {
    'a module that is listed by name': { 'a.js': app("'ngTagsInput'") },
    'a module from a package': { 'a.js': `import kit from 'kit'; ${app('kit.name')}` },
    'a module whose name starts as ours does': { 'a.js': app("'ngReactGrid'") },
    'a module in a list that is spread': { 'a.js': `const more = ['kit']; ${app('...more')}` },
    'a module in a list that is joined on': { 'a.js': app().replace('[]', "[].concat(['kit'])") },
    'a module that a page starts': { 'b.html': '<div ng-app="host"></div>' },
    'a computed list': { 'a.js': app('...more') },
    'a module that is added later': { 'b.js': "angular.module('app').requires.push('kit');" },
    'a module that is defined elsewhere': { 'a.js': "angular.module('app').component('priceTag', {});" },
    'a computed registration': { 'b.js': 'app.component(prefix + name, definition);' },
    'a script from elsewhere': { 'b.html': '<script src="//cdn.example/kit.js"></script>' },
    'a package of custom elements': { 'b.js': "import '@acme/elements';" },
    'a package that is loaded later': { 'b.js': "app.run(() => import('@acme/elements'));" },
    'a computed custom element': { 'b.js': 'customElements.define(Tag.is, Tag);' },
    Angular: { 'b.ts': "import { NgModule } from '@angular/core';" },
    'a script that looks for it': { 'b.js': "element.find('price-tga');" },
    'other tags from outside the folder': { 'b.html': '<side-bar></side-bar><top-menu></top-menu>' },
  };
  for (const [doubt, files] of Object.entries(doubts)) {
    it(`calls a near miss unknown, once, beside ${doubt}`, () => expect(check(files)).toEqual([[3], [1]]));
  }
});

describe("the doctor's check of tags that are registered twice", () => {
  const T = "{ template: '<b></b>' }";
  const both = (name, first, second) =>
    `app.directive('${name}', () => (${first})).directive('${name}', () => (${second}));`;
  const check = (files) => {
    const { findings, unknown } = doctor(makeProject(files), '--checks', 'duplicate-tag');
    const names = (remarks) => remarks.map(({ message }) => message.split('"')[1]).sort();
    return { found: names(findings), unknown: names(unknown), findings };
  };

  it('goes by what the two ask for, and whether both run', () => {
    const { found, unknown } = check({
      'a.js': `var app = angular.module('app', []);
        ${both('templates', T, "{ templateUrl: 'a.html' }")}
        ${both('scopes', '{ scope: {} }', '{ scope: true }')}
        ${both('controllers', "{ controller: 'A' }", '{ controller() {} }')}
        ${both('onlyOne', T, '{ link() {} }')}
        ${both('childScopes', '{ scope: true }', '{ scope: true }')}
        ${both('apart', "{ restrict: 'A', scope: {} }", "{ restrict: 'E', scope: {} }")}
        ${both('usedApart', "{ restrict: 'A', scope: {} }", '{ scope: {} }')}
        ${both('stopped', '{ priority: 1, terminal: true, scope: {} }', '{ scope: {} }')}
        ${both('taken', "{ priority: 1, transclude: 'element', scope: {} }", '{ scope: {} }')}
        ${both('decorated', T, T)} app.decorator('decoratedDirective', ($delegate) => [$delegate[1]]);
        ${both('ported', T, T)} app.config(replaceComponent('ported', Ported));
        ${both('computed', T, 'make()')}
        app.component('bridged', ${T}).directive('bridged', (reactDirective) => reactDirective(A));
        if (isNew) app.component('branches', {}); else app.component('branches', {});
        function start() { app.component('inOneFunction', {}).component('inOneFunction', {}); }
        app.component('maybe', {}); if (isNew) app.component('maybe', {});
        app.component('global', {}).component('mocked', {});`,
      'b.js': "(function (module) { module.component('global', {}); })(app);",
      'a.spec.js': "app.component('mocked', {});",
      'mocks/a.js': "app.component('mocked', {});",
      'a.html': '<used-apart></used-apart>',
    });
    expect([found, unknown]).toEqual([
      ['controllers', 'global', 'inOneFunction', 'scopes', 'templates'],
      ['bridged', 'computed', 'maybe', 'stopped', 'taken'],
    ]);
  });

  it('goes by the modules and files that one app loads', () => {
    const module = (name, list, ...tags) =>
      `angular.module('${name}', [${list}])${tags.map((tag) => `.component('${tag}', {})`).join('')}`;
    const { found, unknown, findings } = check({
      'shop/new.js': `import old from './old'; import './more';
        ${module('shop', 'old', 'twoApps', 'dead')}.component('gauge', react2angular(Gauge, []));`,
      'shop/old.js': `export default ${module('old', '', 'gauge', 'imported')}.name;`,
      'shop/more.js': "angular.module('old').component('imported', {});",
      'shop/unused.js': "angular.module('shop').component('dead', {});",
      'admin/a.js': module('admin', '', 'twoApps'),
      'anew.js': `${module('anew', '', 'replaced')}; ${module('anew', '', 'replaced')};`,
      'themes.js': `${module('dark', '', 'logo')}; ${module('light', '', 'logo')};`,
      'start.js': `${module('left', '', 'started')}; ${module('right', '', 'started')}; angular.bootstrap(document, ['left', 'right']);`,
    });
    expect([found, unknown]).toEqual([['gauge', 'imported', 'started'], ['dead']]);
    expect(findings.find(({ file }) => file === 'shop/new.js').message).toMatch(
      /shop\/old\.js:1.*multidir.*replaceComponent\("gauge"/,
    );
  });
});
