const { doctor, makeProject } = require('./project');

describe("the doctor's checks of JSX and JavaScript in templates", () => {
  const APP = `angular.module('app', ['react']).value('A', 1)
    .component('bound', react2angular(A, ['a', 'userName', 'onClick', 'handlePick', 'handleSize']))
    .component('unlisted', react2angular(Elsewhere))
    .component('plain', { bindings: { a: '<', both: '=?', text: '@', inner: '<outerName' } })
    .directive('lenient', (reactDirective) => reactDirective(A, ['a', 'userName', ['text', { binding: '@' }]]))`;

  /** A tag's start, and then the check and the end of its message. `?` marks an unknown. */
  const CASES = [
    ['bound a={x}', 'jsx-habit', 'Write a="x".'],
    ['bound a={cart.total}', 'not-an-expression', 'Write a="cart.total".'],
    ['bound a={x + 1}', 'not-an-expression', 'Write a="x + 1".'],
    ["bound a={{ color: 'red' }}", 'not-an-expression', `Write a="{ color: 'red' }".`],
    ['bound onClick={() => pick(1)}', 'not-an-expression', 'pass it by name.'],
    ['bound onClick={pick}', 'jsx-habit', 'Write on-click="pick".'],
    ['bound a={[1,2]}', 'jsx-habit', 'Write a="[1,2]".'],
    ['lenient a={{ x }}', 'not-an-expression', 'Write a="x".'],
    ['react-component name="A" props="{{a: 1}}"', 'interpolated-prop', 'Write props="{ a: 1 }".'],
    ['bound { ...props }', 'jsx-habit', 'an attribute of its own.'],
    ['lenient text={x}', 'jsx-habit', 'or text="{{ x }}" if it takes text.'],
    ['bound a="{cart.total}"', 'not-an-expression', 'Write a="cart.total".'],
    ['bound a="{x}"', '?jsx-habit', 'write a="x".'],
    ['bound on-click="{pick}"', 'jsx-habit', 'write on-click="pick".'],
    ['bound {...props}', 'jsx-habit', 'an attribute of its own.'],
    ['bound userName="x"', 'jsx-habit', 'Write user-name.'],
    ['bound onClick="pick()"', 'jsx-habit', 'Write on-click.'],
    ['lenient userName="x"'],
    ['bound a={b:1}'],
    ['bound a="{ b, c: { d: 1 } }"'],
    ['react-component name="A" props="{x}"'],
    ['bound a="{{ x | number }}"', 'interpolated-prop', 'Write a="x | number".'],
    ['bound a="Dear {{ x }}"', 'interpolated-prop', "'Hello ' + name."],
    [`bound a="'{{ x }}'"`, '?interpolated-prop', "'Hello ' + name."],
    ['unlisted a="{{ x }}"', '?interpolated-prop', 'unless it is no prop. Write a="x".'],
    ['lenient a="{{ x }}"', '?interpolated-prop', 'Write a="x".'],
    [`lenient a="'{{ x }}'" text="{{ x }}" title="{{ x }}"`],
    ['plain a="{{ x }}"', 'interpolated-prop', 'Write a="x".'],
    ['plain both="{{ x }}"', 'interpolated-prop', 'Write both="x".'],
    ['plain outer-name="{{ x }}"', 'interpolated-prop', 'Write outer-name="x".'],
    [`plain a="'{{ x }}'" text="{{ x }}" inner="{{ x }}" ng-attr-both="{{ x }}"`],
    ['bound handle-pick="pick()"', 'call-as-callback', 'Leave out the parentheses.'],
    ['bound handle-pick="pick(1)"', 'call-as-callback', 'Pass a function that makes this call.'],
    ['bound handle-size="size()" handle-pick="canPick()"'],
    ['bound a="cart?.total"', 'not-an-expression', 'Write a="cart.total".'],
    ['bound a="x ?? 0"', 'not-an-expression', 'a == null ? b : a.'],
    ['bound a="`Dear ${x}`"', 'not-an-expression', "'Hello ' + name."],
    ['bound a="typeof x"', 'not-an-expression', 'pass it by name.'],
    ['bound a="new Date()"', 'not-an-expression', 'pass it by name.'],
    ['bound a="[...x]"', 'not-an-expression', 'pass it by name.'],
    ['bound a="vm.x vm.y"', 'not-an-expression', 'brackets and operators.'],
    ['bound a="new order"', 'not-an-expression', `write a="'new order'".`],
    ['bound a="Loading..."', 'not-an-expression', `write a="'Loading...'".`],
  ];

  it('tell each habit from what works, and give its remedy', () => {
    const html = CASES.map(([start]) => `<${start}></${start.split(' ')[0]}>`).join('\n');
    const { findings, unknown } = doctor(makeProject({ 'a.js': APP, 'a.html': html }));
    const remarks = [...findings, ...unknown.map((each) => ({ ...each, check: `?${each.check}` }))];
    CASES.forEach(([start, check, fix], index) => {
      const found = remarks.filter(({ line }) => line === index + 1);
      expect(found.map((each) => [each.check, each.message.slice(-fix?.length)]))
        .withContext(start)
        .toEqual(check ? [[check, fix]] : []);
    });
  });

  it('leave {{ }} to a server that may fill it in', () => {
    const tag = '<bound a="{{ x }}"></bound>';
    const { findings, unknown } = doctor(
      makeProject({
        'a.js': `import page from './imported.html'; ${APP}; app.component('page', { template: '${tag}' });`,
        'views.py': '',
        'imported.html': tag,
        'jinja.html': `{% block a %}${tag}{% endblock %}`,
        'a.twig': tag,
        'plain.html': tag,
      }),
    );
    expect([findings, unknown].map((all) => all.map(({ file }) => file))).toEqual([
      ['a.js', 'imported.html'],
      ['plain.html'],
    ]);
  });

  it("know the project's own symbols of interpolation", () => {
    const files = {
      'a.js': `${APP}; app.config(($interpolateProvider) => $interpolateProvider.startSymbol('{$'));`,
      'a.html': '<lenient a="{$ x $}"></lenient><bound a="{{ x }}"></bound>',
    };
    expect(doctor(makeProject(files))).toEqual(jasmine.objectContaining({ findings: [], skipped: [] }));
  });
});

describe("the doctor's check of UI-Router", () => {
  const ENTRY = "import router from 'ngreact-islands/ui-router';";
  const listing = (dependencies) => JSON.stringify({ dependencies });
  const CURRENT = { '@uirouter/angularjs': '^1.0.0' };
  const APPS = {
    listed: { 'package.json': listing({ 'angular-ui-router': '^0.4.2' }) },
    bower: { 'package.json': '{}', 'bower.json': listing({ 'angular-ui-router': '~0.2.15' }) },
    imported: {
      'package.json': listing({ ...CURRENT, 'angular-ui-router': '0.3.1' }),
      'b.js': "require('angular-ui-router');",
    },
    locked: {
      'package.json': listing({ 'angular-ui-router': '*' }),
      'package-lock.json': listing({ 'angular-ui-router': { version: '0.4.3' } }),
    },
    cdn: { 'a.html': '<script src="//cdn.example/angular-ui-router/0.2.18/angular-ui-router.js"></script>' },
    copy: {
      'lib/angular-ui-router.js':
        '/**\n * State-based routing for AngularJS\n * @version v0.2.13\n * @license MIT\n */',
    },
    leftover: { 'package.json': listing({ ...CURRENT, 'angular-ui-router': '0.3.1' }) },
    current: { 'package.json': listing({ 'angular-ui-router': '^1.0.0-rc.1' }) },
    without: { 'package.json': listing({ 'angular-ui-router': '0.3.1' }), 'a.js': "import 'ngreact-islands';" },
  };

  it('finds 0.x beside the entry, wherever its version stands', () => {
    const files = Object.entries(APPS).flatMap(([app, own]) =>
      Object.entries({ 'package.json': listing(CURRENT), 'a.js': ENTRY, ...own }).map(([file, text]) => [
        `${app}/${file}`,
        text,
      ]),
    );
    const { findings, unknown } = doctor(makeProject(Object.fromEntries(files)), '--checks', 'old-ui-router');
    expect([findings, unknown].map((all) => all.map(({ file }) => file.split('/')[0]))).toEqual([
      ['bower', 'cdn', 'imported', 'listed', 'locked'],
      ['copy', 'leftover'],
    ]);
  });
});

describe("the doctor's --checks", () => {
  it('parses no script for checks that need none', () => {
    const folder = makeProject({ 'a.js': 'app.value((', 'package.json': '{ "dependencies": { "react": "15.6.0" } }' });
    const { read, skipped, findings } = doctor(folder, '--checks', 'react-version-drift,old-react');
    expect([read.scripts, skipped, findings.length]).toEqual([0, [], 1]);
    expect(doctor(folder).skipped.length).toBe(1);
  });
});
