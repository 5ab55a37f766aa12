const fc = require('fast-check');
const { columnStarts, rowLines, shortPath } = require('../../src/cli/output/columns');
const { sharesOf, verdictOf } = require('../../src/cli/output/standing');
const { command, makeProject, progress } = require('./project');

const widthOf = (line) => [...line].reduce((sum, sign) => sum + (/[在庫ｗ한⌚😀]/u.test(sign) ? 2 : 1), 0);
const widest = (lines) => Math.max(...lines.map(widthOf));

describe('the text of a plan', () => {
  it('is two screens of 120 columns, says how much it leaves out, and has the rest under --all', () => {
    const folder = `packages/${'在庫/warehouse/'.repeat(9)}`;
    const fileOf = (index) => {
      const name = `part${index}${index % 3 ? '' : '在庫'.repeat(index)}`;
      return [
        `${folder}part${index}.js`,
        `app.component('${name}', { template: '<ui-thing${index}></ui-thing${index}>' }).directive(computed, d)
          .service('service${index}', function ($http, service0) {}).controller('Ctrl${index}', function () {});
        $routeProvider.when('/${'long/'.repeat(index)}', { template: '<ui-thing${index}></ui-thing${index}>' });`,
      ];
    };
    const project = makeProject(Object.fromEntries(Array.from({ length: 40 }, (_, index) => fileOf(index))));
    const [short, all] = [[], ['--all']].map((flags) => command('progress', project, ...flags).stdout);
    const lines = short.trimEnd().split('\n');
    expect(lines.length).toBeLessThanOrEqual(80);
    expect(widest([...lines, ...all.split('\n')])).toBeLessThanOrEqual(120);

    const shown = short.match(/^ {2}service /gm).length;
    expect(short).toMatch(new RegExp(`Services and filters \\(40\\)[^]*?and ${40 - shown} more: see --all`));
    expect(short).toMatch(/packages\/\S*…\/\S*warehouse\/part\d+\.js:1/);
    expect(short).toContain('With --all: Controllers (40)');
    expect([all.match(/^ {2}service /gm).length, all.match(/^ {2}Ctrl\d/gm).length]).toEqual([40, 40]);
    expect(all).not.toContain('see --all');
  });

  it('lays out any row within 120 columns, and loses nothing of it', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab /在ｗ한⌚😀'), maxLength: 150, size: 'max' });
    const holds = (rows) =>
      rows.every((row) => {
        const lines = rowLines(row, columnStarts(rows));
        return widest(lines) <= 120 && lines.join('').replaceAll(' ', '') === row.join('').replaceAll(' ', '');
      });
    const tables = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 3 });
    expect(fc.check(fc.property(tables, holds), { seed: 1, numRuns: 100 }).counterexample).toBeNull();
  });

  it('shortens a path in the middle, and marks the place', () => {
    expect([40, 22, 1].map((width) => shortPath('apps/shop/src/cart/pay/index.js:1', width))).toEqual([
      'apps/shop/src/cart/pay/index.js:1',
      'apps/…/pay/index.js:1',
      '…/pay/index.js:1',
    ]);
  });
});

describe('the end of a plan', () => {
  const ISLAND = { 'a.jsx': `app.component('clock', react2angular(() => <p />));` };

  it('is reached only when nothing of AngularJS is left', () => {
    const done = progress(makeProject({ ...ISLAND, 'index.html': '<body ng-app="app" ng-cloak></body>' }));
    expect(verdictOf(progress(makeProject({ 'A.jsx': 'export const A = () => <p />;' })))).toEqual([
      'No AngularJS was found.',
    ]);
    expect(sharesOf(done).map(({ percent, isEarly }) => [percent, isEarly])).toEqual([
      [100, false],
      [100, false],
    ]);
    expect(verdictOf(done)).toEqual([jasmine.stringContaining('it can be removed')]);

    const leftovers = {
      '1 service': { services: [{ kind: 'service' }] },
      '1 filter': { services: [{ kind: 'filter' }] },
      '1 controller': { controllers: [{}] },
      '1 run block': { blocks: [{ kind: 'run' }] },
      '1 decorator': { blocks: [{ kind: 'decorator' }] },
      '1 animation': { blocks: [{ kind: 'animation' }] },
      '1 replaced original': { originals: [{}] },
      '1 template': { liveTemplates: 1 },
      '1 other script': { callers: [{}] },
    };
    for (const [text, left] of Object.entries(leftovers)) {
      const plan = { ...done, ...left };
      expect([sharesOf(plan)[0].isEarly, verdictOf(plan)]).toEqual([true, [`Still AngularJS: ${text}.`]]);
    }
  });

  it('says beside each figure what it has not read, but not for tests, types or libraries', () => {
    const harmless = { 'test/a.coffee': '', 'a.d.ts': '}', 'a.spec.js': '}', 'a.min.js': 'a()' };
    expect(command('progress', makeProject({ ...ISLAND, ...harmless, 'a.pug': '' })).stdout.split('\n', 3)).toEqual([
      '1 of 1 component in React, but not the whole app.',
      '1 of 1 template line in React, but not the whole app, incomplete: 1 Pug file not read.',
      'No AngularJS was found, but the search is incomplete: 1 Pug file not read.',
    ]);
    expect(progress(makeProject({ ...ISLAND, 'b.coffee': '', 'c.js': '}' })).incomplete.services).toEqual([
      { cause: 'notRead', number: 1, language: 'CoffeeScript' },
      { cause: 'skipped', number: 1 },
    ]);
  });
});
