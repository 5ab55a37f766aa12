const path = require('node:path');
const { root } = require('../../scripts/run');
const { doctor, makeProject } = require('./project');
const { brief, EXPECTED, FAULTY } = require('./sample');

describe("the doctor's checks of islands", () => {
  const checks = (files) => doctor(makeProject(files));
  const lines = (remarks) => remarks.map(({ line, check }) => `${line} ${check}`);
  const APP = "angular.module('app', ['react'])";

  it('find each kind of mistake, and give the fix', () => {
    const { findings, unknown, status } = checks(FAULTY);
    expect([brief(findings), unknown, status]).toEqual([EXPECTED, [], 1]);
    expect(findings.map(({ message }) => message.split('. ').pop())).toEqual([
      'Did you mean "Hello"?',
      'Did you mean "reference"?',
      'Did you mean "user-name"?',
      'Close it with </say-hello>.',
      'Leave out the parentheses.',
    ]);
    expect(Object.keys(findings[0])).toEqual(['check', 'severity', 'file', 'line', 'message']);
  });

  for (const folder of ['examples', 'node_modules/ngreact/examples']) {
    it(`find nothing wrong in ${folder}`, () => {
      const { findings, skipped } = doctor(path.join(root, folder));
      // One of ngReact's examples is on React 0.14.
      expect([findings.filter(({ check }) => check !== 'old-react'), skipped]).toEqual([[], []]);
    });
  }

  it('know every way to register a name', () => {
    const names = 'A B C D E F G H I J K Views.L M'.split(' ');
    const { findings, unknown } = checks({
      'a.js': `${APP}.value('A', 1).constant({ B: 1 }).factory('C', () => 1); var D = 1; function E() {} window.F = 1; G = 1;
        (function (root) { root.H = 1; var Hidden = 1; })(this); Object.assign(window, { I: 1 }); window.Views = {};`,
      'b.ts':
        "import { NAME } from './names'; const Local: unknown = 1; app.value(NAME as string, Local); $provide.value('K', 1);",
      'names.ts': "export const NAME = 'J';",
      'a.html': `${[...names, 'Hidden', 'Local'].map((name) => `<react-component name="${name}"></react-component>`).join('\n')}<script>var M = 1;</script>`,
    });
    expect([lines(findings), unknown]).toEqual([['14 unknown-component', '15 unknown-component'], []]);
  });

  const doubts = {
    'a computed registration': { 'a.js': 'for (const name in all) app.value(name, all[name]);' },
    'a computed map': { 'a.js': `${APP}.value(components);` },
    'a computed global': { 'a.js': 'window[name] = component;' },
    'a module from a package': { 'a.js': "import kit from '@acme/kit'; angular.module('app', [kit.name]);" },
    'a script on another server': { 'b.html': '<script src="https://static.example/widgets.js"></script>' },
    'a file that cannot be parsed': { 'a.js': "app.value('Chart', (" },
    'a file that is too large': { 'a.js': `app.value('Chart', 1);${' '.repeat(2_000_000)}` },
    'a CoffeeScript file': { 'a.coffee': "app.value 'Chart', Chart" },
  };
  for (const [doubt, files] of Object.entries(doubts)) {
    it(`call a name unknown, not wrong, beside ${doubt}`, () => {
      const { findings, unknown, status } = checks({
        ...files,
        'a.html': '<react-component name="Chart"></react-component>',
      });
      expect([findings, lines(unknown), status]).toEqual([[], ['1 unknown-component'], 0]);
    });
  }

  it('stay certain beside well-known modules, own modules and getters that are called value', () => {
    const { findings } = checks({
      'a.js':
        "import router from '@uirouter/angularjs'; import own from './own'; angular.module('app', [router, own.name, 'ngAnimate', 'own']); slider.value(n);",
      'own.js': "export default angular.module('own', []);",
      'a.html': '<react-component name="Chart"></react-component>',
    });
    expect(lines(findings)).toEqual(['1 unknown-component']);
  });

  it('read inline templates, with their lines', () => {
    const tag = '<react-component name="X"></react-component>';
    const { findings } = checks({
      'a.ts': `app.component('a', { template: \`<p>
          \${title}
          ${tag}\` });
        app.component('b', { template: '<p>' +
          '${tag}' });
        app.directive('c', () => ({ template: ['<p>',
          '${tag}'].join('') }));
        $templateCache.put('d.html', '\\n\\n${tag}');
        app.directive('e', ['reactDirective', (make) => make('X')]).directive('f', (reactDirective) =>
          reactDirective('X', [['a', { watchDepth: 'deep' }]]));`,
      'b.html': `<script type="text/ng-template" id="g">\n${tag}</script><!-- ${tag} --><textarea>${tag}</textarea>`,
    });
    expect(brief(findings).map((text) => text.replace(' unknown-component', ''))).toEqual([
      'a.ts:3',
      'a.ts:5',
      'a.ts:7',
      'a.ts:8',
      'a.ts:9',
      'a.ts:10 invalid-watch-depth',
      'a.ts:10',
      'b.html:2',
    ]);
  });

  it('know the props from lists, propTypes, names and react2angular, across files', () => {
    const { findings } = checks({
      'parts/index.ts': "export * from './Card'; export { default as Memo } from './Memo';",
      'parts/Card.tsx': 'export class Card extends React.Component<Props> { static propTypes = { size: number }; }',
      'parts/Memo.js':
        'const Inner = () => null; Inner.propTypes = { size: number }; module.exports = React.memo(Inner);',
      'a.ts': `import { Card, Memo } from './parts'; import { react2angular as wrap } from 'react2angular';
        function viewD(e) { return e('Named'); }
        viewD.$inject = ['reactDirective'];
        ${APP}.factory('Named', () => React.createClass({ propTypes: { size: number } }))
          .directive({ viewA: (reactDirective) => reactDirective(Card), viewB: ['reactDirective', (r) => r(Any, [['size', {}]])] })
          .component('viewC', wrap(Memo)).directive('viewD', viewD);`,
      'a.html': `${[...'abcd'].map((letter) => `<view-${letter} size="1" colour="c"></view-${letter}>`).join('\n')}
        <react-component name="Named" props="{ siez: 1, extra: 2, onPick: pick(1) }"></react-component>`,
    });
    expect(lines(findings)).toEqual([
      ...[1, 2, 3, 4].map((line) => `${line} unknown-prop`),
      '5 call-as-callback',
      '5 unknown-prop',
    ]);
  });

  it('raise no false alarm', () => {
    const { findings } = checks({
      'a.js': `const names = ['a']; names.push('more');
        const Open = () => null; Open.propTypes = { ...Base.propTypes, a: any };
        const Late = () => null; Late.propTypes = { a: any }; Late.propTypes.more = any;
        $scope.picker = (row) => () => row;
        ${APP}.value('Hello', 1).directive('tooltip', () => ({ link() {} }))
          .directive('listed', (reactDirective) => reactDirective(X, ['a', 'dataSource', 'onPick', ['onSave', { binding: '&' }]]))
          .directive('pushed', (reactDirective) => reactDirective(X, names))
          .directive('spread', (reactDirective) => reactDirective(Open))
          .directive('late', (reactDirective) => reactDirective(Late))
          .directive('scoped', (reactDirective) => reactDirective(X, ['a'], { scope: { more: '=' } }));`,
      'a.html': `<listed a="1" data-source="s" class="x" id="y" ng-if="z" aria-label="l" tooltip="t" flex data-testid="x" watch-depth="snapshot"
          on-scope-destroy="done()" react-ref="r" on-save="save($event)" on-pick="picker(row)" ng-model="m" name="n" required></listed>
        <listed on-pick="pick.bind(null, 1)"></listed><listed on-pick="makeHandler(1)" watch-depth="{{ depth }}"></listed>
        <pushed more="1"></pushed><spread more="1"></spread><late more="1"></late><scoped more="1"></scoped>
        <div><listed /> <!-- last --> </div><ul><li><listed /><li>Next</ul>
        <div>{% if a %}<listed />{% else %}<p></p>{% endif %}</div>
        <react-component name="{{ x }}"></react-component><react-component name="<%= name %>"></react-component>
        <react-component name="field" component="$ctrl.Field"></react-component><react-component name="[[ x ]]"></react-component>
        <div><react-component [component]="Hello" /><p>Angular closes these</p></div>`,
    });
    expect(findings).toEqual([]);
  });

  it("report an unknown prop beside any library, but not the library's own attributes", () => {
    const { findings, unknown } = checks({
      'a.js': "angular.module('app', ['ui.bootstrap', 'acme']).component('card', react2angular(Card, ['heading']));",
      'vendor/kit.js': "angular.module('kit', []).directive('kitGlow', glow);",
      'a.html': `<card uib-tooltip="tip" tooltip-placement="top" ui-sref="home" kit-glow="on"
        headng="h"
        currency="c"
        acme-track="t"></card><a acme-track="t"></a>`,
    });
    expect([lines(findings), lines(unknown)]).toEqual([['2 unknown-prop', '3 unknown-prop'], ['4 unknown-prop']]);
  });

  const PRICE_TAG = `${APP}.component('priceTag', react2angular(Price, ['label', 'onPick']))`;

  it('report a near miss of a tag, but not the tags of others', () => {
    const { findings, unknown } = checks({
      'a.js': `${PRICE_TAG}.component('view1', {}).component('slider', {}).component('pane', { transclude: { a: '?priceTab' } })
        .component('label1', {}); customElements.define('price-bag', Bag);`,
      'a.css': 'price-tags { display: block }',
      'a.html': `<price-tga></price-tga>
        <priceTag></priceTag>
        <react-componet name="A"></react-componet>
        <price-tags></price-tags>
        <data-price_tag></data-price_tag><view2></view2><rzslider></rzslider><price-tab></price-tab><price-bag></price-bag><label></label>`,
    });
    expect([lines(findings), lines(unknown)]).toEqual([
      [1, 2, 3].map((line) => `${line} misspelt-tag`),
      ['4 misspelt-tag'],
    ]);
    expect(findings[0].message).toMatch('Did you mean <price-tag>\\?');
  });

  it('report text where a prop takes an expression', () => {
    const { findings } = checks({
      'a.js': `${PRICE_TAG}.value('A', 1).directive('note', (reactDirective) => reactDirective(Note, [['text', { binding: '@' }]]));`,
      'a.html': `<price-tag label="Total due" title="Total due"></price-tag>
        <react-component name="A" props="{ a: 1"></react-component>
        <note text="Total due"></note><price-tag label="<%= a %> b"></price-tag>
        <price-tag label="::sum | currency:'€':2"></price-tag>`,
    });
    expect(lines(findings)).toEqual(['1 not-an-expression', '2 not-an-expression']);
    expect(findings[0].message).toMatch(`write label="'Total due'"`);
  });

  it("report a near miss of <react-component>'s own attributes, on the right line after a line that ends in &", () => {
    const { findings } = checks({
      'a.js': `${APP}.value('A', 1)`,
      'a.html': '<p ng-if="a &&\n b"></p>\n<react-component name="A" prosp="vm" class="a"></react-component>',
    });
    expect(lines(findings)).toEqual(['3 unknown-prop']);
  });

  describe('on react-when', () => {
    const ISLANDS = `${APP}.value('Hello', 1).directive('listed', (reactDirective) => reactDirective(X, ['reactWhy']))
      .directive('open', (reactDirective) => reactDirective(X)).component('card', react2angular(Card, ['a']))
      .component('oldCard', { template: '' }).config(replaceComponent('oldCard', Card));`;
    const TAGS = ['listed', 'open', 'card', 'old-card', 'react-component name="Hello"', 'react-remote'];
    const onEachTag = (attributes) =>
      attributes.flatMap((text) => TAGS.map((tag) => `<${tag} ${text}></${tag.split(' ')[0]}>`)).join('\n');
    const checkHtml = (html) => checks({ 'a.js': ISLANDS, 'a.html': html });

    it('take each value, and none, and never see a prop in it', () => {
      const values = ['visible', 'idle', 'interaction', 'mount', ''].map((value) => `react-when="${value}"`);
      const { findings, unknown } = checkHtml(onEachTag([...values, 'react-when', 'data-react-when="idle"']));
      expect([findings, unknown]).toEqual([[], []]);
    });

    it('give the nearest value, or all, on every kind of island', () => {
      const fixes = {
        visable: 'Did you mean "visible"?',
        "'idle'": 'Did you mean "idle"?',
        Mount: 'Did you mean "mount"?',
        'in view': 'Use mount, visible, idle, interaction.',
      };
      const { findings } = checkHtml(onEachTag(Object.keys(fixes).map((value) => `react-when="${value}"`)));
      expect(findings.map(({ check, message }) => `${check}: ${message}`)).toEqual(
        Object.entries(fixes).flatMap(([value, fix]) =>
          TAGS.map(
            () => `invalid-react-when: There is no react-when value "${value}", so the island mounts at once. ${fix}`,
          ),
        ),
      );
    });

    it('leave an interpolated value open', () => {
      const { findings, unknown } = checkHtml(
        '<card react-when="{{ when }}"></card>\n<card react-when="<%= w %>"></card>',
      );
      expect([findings, lines(unknown)]).toEqual([[], ['1 invalid-react-when', '2 invalid-react-when']]);
    });

    it('find a slip in its name on <react-component>', () => {
      const { findings } = checkHtml('<react-component name="Hello" react-wen="idle" react-ref="r"></react-component>');
      expect(findings.map(({ message }) => message.split('. ').pop())).toEqual(['Did you mean "react-when"?']);
    });

    it("leave the project's own directive of that name alone", () => {
      const files = {
        'a.js': `${APP}.directive('reactWhen', () => ({ link() {} }));`,
        'a.html': '<p react-when="ready"></p>',
      };
      expect(checks(files).findings).toEqual([]);
    });
  });

  const JQUERYS = {
    'listed as 3.3': [{ 'package.json': '{ "dependencies": { "jquery": "~3.3.1" } }' }, 'low'],
    'a copy of 2.1': [{ 'lib/jq.js': '/*! jQuery v2.1.4 | (c) jQuery Foundation */' }, 'low'],
    'a script tag for 1.12': [{ 'b.html': '<script src="//cdn.example/jquery/1.12.4/jquery.js"></script>' }, 'low'],
    'listed as 3.5': [{ 'package.json': '{ "dependencies": { "jquery": "3.5.0" } }' }, 'high'],
    'a range that allows 3.5': [{ 'package.json': '{ "dependencies": { "jquery": "^3.3.1" } }' }, 'high'],
  };
  for (const [which, [files, severity]] of Object.entries(JQUERYS)) {
    it(`rate a self-closed island ${severity} where jQuery is ${which}, and high in a whole page`, () => {
      const markup = '<p><price-tag /><b>due</b></p>';
      const { findings } = checks({ ...files, 'a.js': PRICE_TAG, 'a.html': markup, 'index.html': `<body>${markup}` });
      expect(findings.map((finding) => finding.severity)).toEqual([severity, 'high']);
    });
  }
});
