const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { command, commandIn, makeProject, progress } = require('./project');

const app = (rest) => `angular.module('shop')${rest};`;

const SHOP = {
  'src/app.js': app(`
    .component('priceTag', { template: '<b></b>' })
    .component('Zebra', { template: '<b></b>' })
    .component('cartRow', react2angular(() => <i />, []))
    .controller('HomeCtrl', function ($uibModal) {
      $uibModal.open({ template: '<p>{{ a }}</p>' });
      $uibModal.open({ template: require('./ask.html') });
    })
    .factory('tides', ($http) => ({}))
    .filter('money', () => String)
    .config(($routeProvider) => $routeProvider.when('/cart', { template: '<p>{{ a }}</p>' }))`),
  'src/ask.html': '<p>{{ a }}</p>',
  'src/index.html': `<body ng-controller="HomeCtrl"><p ng-include="'src/foot.html'"></p></body>`,
  'src/foot.html': '<p>{{ a }}</p>',
};

/** What version 1 of the format holds for SHOP. Every later release must read it. */
const VERSION_1 = {
  version: 1,
  components: ['Zebra', 'priceTag'],
  controllers: ['HomeCtrl'],
  filters: ['money'],
  pages: ['document HomeCtrl', 'include foot.html', 'modal (unnamed)', 'modal ask.html', 'route /cart'],
  services: ['tides'],
};
const STORED = `${JSON.stringify(VERSION_1, null, 2)}\n`;

describe('progress --baseline', () => {
  const FILE = 'angularjs-baseline.json';
  const run = (folder, ...args) => command('progress', folder, '--baseline', path.join(folder, FILE), ...args);
  const check = (files, ...args) => run(makeProject({ [FILE]: STORED, ...files }), ...args);
  const stored = (folder) => fs.readFileSync(path.join(folder, FILE), 'utf8');

  it("writes the file, passes and then fails, by the docs' own commands", () => {
    const doc = fs.readFileSync(path.join(__dirname, '../../docs/ci.md'), 'utf8');
    const [update, compare] = [...doc.matchAll(/^npx ngreact-islands (progress.*)/gm)].map(([, all]) => all.split(' '));
    const folder = makeProject(SHOP);
    expect([commandIn(folder, ...update).status, stored(folder)]).toEqual([0, STORED]);
    expect(commandIn(folder, ...compare)).toEqual(
      jasmine.objectContaining({ status: 0, stdout: 'No new AngularJS.\n' }),
    );
    fs.writeFileSync(path.join(folder, 'src/coupon.js'), app(`.component('couponField', { template: '<b></b>' })`));
    const { status, stdout } = commandIn(folder, ...compare);
    expect([status, stdout]).toEqual([1, /```text\n([^]*?)```/.exec(doc)[1]]);
  });

  it('names each kind of new AngularJS, a further namesake too, but no new React', () => {
    const folder = makeProject({
      ...SHOP,
      [FILE]: STORED,
      'new.js': app(`
        .directive('autoFocus', () => ({ link() {} }))
        .component('newIsland', react2angular(() => <i />, []))
        .controller('constructor', function ($uibModal) { $uibModal.open({ template: '<p>{{ b }}</p>' }); })
        .service('moon', function ($q) {})
        .filter('tides', () => String)
        .config(($stateProvider) => $stateProvider.state('pay', { url: '/pay', template: '<p>{{ a }}</p>' }))`),
    });
    const { status, baseline } = progress(folder, '--baseline', path.join(folder, FILE));
    expect([status, baseline.gone]).toEqual([1, []]);
    expect(baseline.added.map(({ list, name, file }) => `${list} ${name} ${file}`)).toEqual(
      jasmine.arrayWithExactContents([
        'components autoFocus new.js',
        'controllers constructor new.js',
        'filters tides new.js',
        'pages modal (unnamed) new.js',
        'pages modal (unnamed) src/app.js',
        'pages route pay new.js',
        'services moon new.js',
      ]),
    );
  });

  it('writes the same file when files and lines have moved', () => {
    const moved = Object.entries(SHOP).map(([file, text]) => [
      file.replace('src/', 'web/shop/').replace('app.js', 'main.js').replace('index.', 'home.'),
      `\n\n${text.replace('src/', 'web/shop/')}`,
    ]);
    const folder = makeProject(Object.fromEntries(moved));
    run(folder, '--update-baseline');
    expect(stored(folder)).toBe(STORED);
  });

  it('passes when AngularJS has gone, and says to hold the gain', () => {
    const { status, stdout } = check({});
    expect([status, stdout]).toEqual([0, jasmine.stringMatching(/10 names of the baseline. Hold the gain/)]);
  });

  it('does not take a file that it cannot parse for a gain', () => {
    const files = { ...SHOP, 'src/app.js': `${SHOP['src/app.js']} ( broken` };
    expect(check(files).stdout).toMatch(/Look at the skipped files[^]*incomplete: 1 file skipped/);
    expect(check(files, '--update-baseline').stdout).toContain('incomplete: 1 file skipped');
  });

  it('merges the changes of two branches', () => {
    const components = (names) => app(names.map((name) => `.component('${name}', {})`).join(''));
    const [base, ours, theirs, both] = ['egikm', 'efgikm', 'egim', 'efgim'].map((letters) => {
      const folder = makeProject({ 'a.js': components([...letters].reverse()) });
      run(folder, '--update-baseline');
      return path.join(folder, FILE);
    });
    expect(execFileSync('git', ['merge-file', '-p', ours, base, theirs])).toEqual(fs.readFileSync(both));
  });

  it('reads the file as Windows saves it', () => {
    const saved = Buffer.from(`\uFEFF${STORED.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(check({ ...SHOP, [FILE]: saved }).status).toBe(0);
  });

  it('exits with 2 for a missing or damaged file, which an update then mends', () => {
    const damages = [
      [undefined, 'there is no such file'],
      [STORED.slice(0, 60), 'not valid JSON'],
      [STORED.replace('    "Zebra",', '<<<<<<< HEAD\n$&\n=======\n>>>>>>> other'), 'merge conflict'],
      [STORED.replace('"tides"', '7'), '"services" is not a list of names'],
      [STORED.replace('"version": 1,', ''), '"version"'],
    ];
    for (const [text, cause] of damages) {
      const folder = makeProject(text ? { [FILE]: text } : {});
      const { status, stdout, stderr } = run(folder);
      expect([status, stdout, stderr]).toEqual([2, '', jasmine.stringMatching(`${cause}.*--update-baseline`)]);
      expect(run(folder, '--update-baseline').status).toBe(0);
    }
  });

  it('writes over no other file, and no later version', () => {
    const others = {
      '{ "name": "shop", "version": "1.0.0" }': 'other file',
      '# Shop': 'other file',
      '{ "version": 2 }': 'Upgrade',
    };
    for (const [text, cause] of Object.entries(others)) {
      const folder = makeProject({ [FILE]: text });
      const { status, stderr } = run(folder, '--update-baseline');
      expect([status, stderr, stored(folder)]).toEqual([2, jasmine.stringContaining(cause), text]);
    }
    const folder = makeProject({});
    expect(command('progress', folder, '--baseline', folder).stderr).toContain('Name a file that can be read');
  });
});
