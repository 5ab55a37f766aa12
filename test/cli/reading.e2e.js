const { command, doctor, makeProject, progress } = require('./project');
const { brief } = require('./sample');

describe('what the commands follow', () => {
  /** Each project registers an island <clock> that has the prop `zone`. */
  const BRIDGE = "import { react2angular } from 'react2angular'; export const r2a = react2angular;";
  const via = (from) => `import { r2a } from '${from}'; app.component('clock', r2a(Clock, ['zone']));`;
  const typed = (source) => ({
    'src/Clock.tsx': source,
    'src/types.ts': "export * from './base';",
    'src/base.ts': 'export interface Base { zone: string }',
    'src/a.ts': "import { Clock } from './Clock'; app.directive('clock', (reactDirective) => reactDirective(Clock));",
  });
  const WAYS = {
    'a local alias': { 'a.js': "const r2a = react2angular; app.component('clock', r2a(Clock, ['zone']));" },
    'a wrapper': {
      'a.js':
        "const wrap = (C, props) => react2angular(themed(C), [...props, 'theme']); app.component('clock', wrap(Clock, ['zone']));",
    },
    "tsconfig's paths, through extends": {
      'web/tsconfig.json': '{ "extends": "../base" /* shared */ }',
      'base.json': '{ "compilerOptions": { "baseUrl": "web", "paths": { "tools/*": ["none/*", "kit/*"] } } }',
      'web/kit/bridge.ts': BRIDGE,
      'web/a.ts': via('tools/bridge'),
    },
    'a webpack alias': {
      'config/webpack.config.js':
        "const base = path.join(__dirname, '..'); module.exports = { resolve: { alias: { Kit: path.resolve(base, 'src/kit') } } };",
      'src/kit/index.js': BRIDGE,
      'src/a.js': via('Kit'),
    },
    'a Vite alias': {
      'vite.config.ts':
        "export default { resolve: { alias: [{ find: '#kit', replacement: fileURLToPath(new URL('./src/kit', import.meta.url)) }] } };",
      'src/kit/bridge.js': BRIDGE,
      'src/a.js': via('#kit/bridge'),
    },
    'a helper in a later file': {
      'a.js': "import add from './z'; add({ name: 'clock', props: ['zone'] });",
      'z.js': 'export default function ({ name, props }) { app.component(name, react2angular(Any, props)); }',
    },
    'a helper for directives, under another name': {
      'a.js': "import { island as add } from './z'; add('Clock', Clock, ['zone']);",
      'z.js': `export const island = (name, C, props) =>
        app.directive(_.lowerFirst(name), ['reactDirective', (make) => make(themed(C), props)]);`,
    },
    'a name that several functions declare': {
      'a.js': `function one() { const props = ['other']; }
        function two() { const props = ['zone']; app.component('clock', react2angular(Clock, props)); }`,
    },
    "a function's own name": {
      'a.js': "const clock = require('./clock'); app.directive(clock.name, clock);",
      'clock.js': "module.exports = function clock(reactDirective) { return reactDirective(Clock, ['zone']); };",
    },
    'Object.assign': {
      'a.js':
        "function Clock() {} Clock.propTypes = Object.assign({}, { size: number }, { zone: string }); app.component('clock', react2angular(Clock));",
    },
    'require.context': {
      'src/Clock.island.js': 'export default function Clock() {} Clock.propTypes = { zone: string };',
      'boot/a.js': `const all = require.context('../src', true, /\\.island\\.js$/);
        all.keys().forEach((file) => app.component(nameOf(file), react2angular(all(file).default)));`,
    },
    'spread propTypes': {
      'a.js':
        "const base = { zone: string }; Clock.propTypes = { ...base, size: number }; function Clock() {} app.component('clock', react2angular(Clock));",
    },
    "a parameter's type": typed('export function Clock({ zone }: { zone: string }) {}'),
    'FC with an imported base': typed(
      "import type { Base } from './types'; interface Props extends Base { size?: 1 } export const Clock: React.FC<Props> = () => null;",
    ),
    "a class's type argument": typed(
      'type Props = { zone: string } & { size: 1 }; export class Clock extends Component<Readonly<Props>> {}',
    ),
    'memo and forwardRef': typed('export const Clock = memo(forwardRef<Ref, { zone: string }>(() => null));'),
  };
  const PAGE = { 'page.html': '<clock zone="a"></clock>\n<clock colour="c"></clock>' };
  for (const [way, files] of Object.entries(WAYS)) {
    it(`includes ${way}`, () => {
      expect(brief(doctor(makeProject({ ...files, ...PAGE })).findings)).toEqual(['page.html:2 unknown-prop']);
    });
  }

  it('names a tsconfig whose aliases it cannot read', () => {
    const { skipped } = doctor(makeProject({ 'tsconfig.json': '{ "compilerOptions": ', 'a.js': via('kit/bridge') }));
    expect(skipped).toEqual([{ file: 'tsconfig.json', reason: jasmine.stringMatching('not valid JSON') }]);
  });

  it('ends where definitions lead in a circle', () => {
    const { status, stderr } = progress(
      makeProject({
        'a.js': `const a = { ...b }, b = { ...a }, list = [...list], text = text + text, again = () => again;
          function add(name) { add(name); app.component(name, make(name)); } function make(name) { return make(name); }
          add('x'); app.component(text, a).component('y', b).directive('z', again).component('w', react2angular(C, list));
          $stateProvider.state('s', { ...a, template: again });`,
      }),
    );
    expect([status, stderr]).toEqual([0, '']);
  });

  it('leaves out types that are not plain', () => {
    const results = ['{ zone: string; [key: string]: unknown }', 'Foreign & { zone: string }', 'Loop'].map((type) =>
      doctor(
        makeProject({ ...typed(`type Loop = Loop & {}; export const Clock = (props: ${type}) => null;`), ...PAGE }),
      ),
    );
    expect(results.map(({ findings, status }) => [findings, status])).toEqual(Array(3).fill([[], 0]));
  });

  it("includes each literal of a templateUrl function, and a class's fields", () => {
    const { angularjs } = progress(
      makeProject({
        'a.ts': `class Tab { restrict = 'E'; constructor() { this.templateUrl = 'one.html'; } }
          app.directive('tab', () => new Tab()).component('one', {}).component('two', {}).component('three', {})
            .directive('pick', () => ({ templateUrl(el, attrs) { if (attrs.a) return 'one.html'; return attrs.b ? 'two.html' : 'three.html'; } }));`,
        ...Object.fromEntries(['one', 'two', 'three'].map((name) => [`${name}.html`, `<${name}></${name}>`])),
      }),
    );
    expect(
      angularjs.slice(3).map(({ name, contains, templateKnown }) => `${name} ${contains} ${templateKnown}`),
    ).toEqual(['pick one,three,two true', 'tab one true']);
  });

  it("counts a helper's island and its generated shell as one React component, whose tag is checked", () => {
    const folder = makeProject({
      'a.js': `function field(name, C) {
            const inner = \`react\${_.upperFirst(name)}\`;
            app.component(inner, react2angular(C, ['values'])).component(name, { template: \`<\${_.kebabCase(inner)} />\`, controller: Check });
          }
          field('ports', Ports);`,
      'a.html': '<ports rules="r"\nvaleus="v"></ports>',
    });
    const { react, angularjs } = progress(folder);
    expect(brief(doctor(folder).findings)).toEqual(['a.html:2 unknown-prop']);
    expect([react, angularjs]).toEqual([[{ name: 'ports', file: 'a.js', line: 5, uses: 1 }], []]);
  });

  it('is named where it ends', () => {
    const folder = makeProject({
      'a.js': `for (const name in all) app.component(name, all[name]);
        function add(name) { app.directive(name, make); }
        add(names[0]);
        app.component('kit', Kit.definition).component('lost', { templateUrl: 'lost.pug' });
        routes.forEach((route) => $stateProvider.state(route));`,
    });
    expect(progress(folder).unfollowed.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
      '1 it registers components whose names are computed',
      '3 it registers directives whose names are computed',
      '4 the definition of kit is computed, and is taken for AngularJS',
      '4 the template lost.pug was not found',
      '5 it registers routes that are computed',
    ]);
    expect(command('progress', folder).stdout).toMatch(/5 places could not be followed[^]*a\.js:3 {2}it registers/);
  });
});

describe('what the commands leave out', () => {
  const LIBRARY = "$provide.value(key, thing); app.directive('ngIf', f).value('Listed', 1);";
  const files = {
    'a.js': `/** @license MIT */ app.component('shell', { template: '<react-component name="Absent"></react-component>' });`,
    'src/angular.js': "/* Copyright (c) Acme. @license MIT @version 1.0.0 */ app.component('own', {});",
    'b.html': '<react-component name="Listed"></react-component>',
    'js/banner.js': `/**\n * @license AngularJS v1.8.3\n */${LIBRARY}`,
    'js/kit.min.js': LIBRARY,
    'js/lodash.js': `${LIBRARY}${'\n'.repeat(40_000)}`,
    'js/packed.js': `${LIBRARY}${'f(a.b,{c:d+1});'.repeat(1000)}`,
    'vendor/kit/a.js': LIBRARY,
    'vendor/kit/a.html': '<react-component name="Theirs"></react-component>',
    'src/shop/vendors/list.js': "app.component('vendorList', {});",
    'src/vendor/kit/a.js': LIBRARY,
    'src/vendor/kit/LICENSE': '',
  };

  it('is libraries and bundles, which then mute only the names that they have', () => {
    const folder = makeProject(files);
    const { findings, unknown, skipped } = doctor(folder);
    expect([brief(findings), brief(unknown)]).toEqual([['a.js:1 unknown-component'], ['b.html:1 unknown-component']]);
    expect(skipped.map(({ file }) => file).sort()).toEqual([
      'js/banner.js',
      'js/kit.min.js',
      'js/lodash.js',
      'js/packed.js',
      'src/vendor/',
      'vendor/',
    ]);
    expect(
      progress(folder)
        .angularjs.map(({ name }) => name)
        .sort(),
    ).toEqual(['own', 'shell', 'vendorList']);
  });

  it('is said beside "No findings"', () => {
    const folder = makeProject({ 'a.js': '', 'a.html': '', 'views/a.pug': 'p Hello' });
    expect(command('doctor', folder).stdout).toBe(
      'Read 1 script and 1 template, with 0 React directives. Not read: 1 Pug file (views/a.pug).\nNo findings.\n',
    );
  });
});
