const fs = require('node:fs');
const path = require('node:path');
const { version } = require('../../package.json');
const { createProject, sh, tarball } = require('../package/project');
const { command, doctor, makeProject } = require('./project');
const { brief, EXPECTED, FAULTY } = require('./sample');

describe('the command', () => {
  let folder;
  beforeAll(() => (folder = makeProject(FAULTY)));

  it('prints file, line, fault and fix', () => {
    const { stdout } = command('doctor', folder);
    expect(stdout).toContain(
      'src/my page.html:2  high  unknown-component\n  No component is named "Helo". Did you mean "Hello"?\n',
    );
    expect(stdout).toMatch(/\n5 findings\.\n$/);
  });

  it('lets no name steer the terminal', () => {
    expect(
      command('doctor', makeProject({ 'a.html': '<react-component name="a\u001bc"></react-component>' })).stdout,
    ).toContain('"a?c"');
  });

  it('picks checks, and sets the exit code by severity', () => {
    const runs = [
      ['invalid-watch-depth', 'low'],
      ['invalid-watch-depth', 'medium'],
      ['unknown-prop,invalid-watch-depth', 'medium'],
      ['unknown-prop', 'high'],
    ];
    const results = runs.map(([checks, level]) => doctor(folder, '--checks', checks, '--fail-on', level));
    expect(results.map(({ status, findings }) => [status, findings.length])).toEqual([
      [1, 1],
      [0, 1],
      [1, 2],
      [0, 1],
    ]);
  });

  it('exits with 2 and the remedy for a wrong call', () => {
    const calls = [
      [[], 'Use doctor or progress'],
      [['docter'], 'Did you mean "doctor"?'],
      [['doctor', path.join(folder, 'absent')], 'there is no folder'],
      [['doctor', folder, 'more'], 'in quotes'],
      [['doctor', folder, '--check', 'a'], 'See --help'],
      [['doctor', folder, '--checks', 'unknown-props'], 'Did you mean "unknown-prop"?'],
      [['doctor', folder, '--fail-on', 'all'], 'Use low, medium, high'],
      [['doctor', folder, '--config', 'absent.json'], 'cannot use the config'],
      [['progress', folder, '--fail-on', 'low'], 'an option of doctor'],
      [['doctor', folder, '--baseline', 'a.json'], 'an option of progress'],
      [['progress', folder, '--format', 'sarif'], 'Use text, json, html'],
      [['progress', folder, '--update-baseline'], 'Add --baseline'],
    ];
    for (const [args, remedy] of calls) {
      const { status, stderr, stdout } = command(...args);
      expect([status, stdout, stderr]).toEqual([2, '', jasmine.stringContaining(remedy)]);
    }
  });

  it("leaves out what the config ignores, on the docs' own example too", () => {
    const example = /```json\n([^]*?)```/.exec(
      fs.readFileSync(path.join(__dirname, '../../docs/doctor.md'), 'utf8'),
    )[1];
    const config = JSON.parse(example);
    config.ignore.push(
      { file: 'src\\*.html', message: 'Helo', reason: 'Set by the server' },
      { check: 'unknown-prop', file: 'src/', reason: 'Old' },
    );
    const { findings, ignored } = doctor(
      makeProject({ ...FAULTY, 'ngreact-islands.json': `\uFEFF${JSON.stringify(config)}` }),
    );
    expect([brief(findings), ignored]).toEqual([[EXPECTED[1], EXPECTED[3], EXPECTED[4]], 2]);
  });

  it('refuses a config that is wrong', () => {
    const configs = {
      '{': 'on line 1',
      '{ "version": 2 }': 'Upgrade ngreact-islands',
      '{ "bridges": "wrap" }': 'Write "bridges": ["wrapComponent"]',
      '{ "ignores": [] }': 'no key "ignores"',
      '{ "ignore": [{ "check": "unknown-prop" }] }': 'has no "reason"',
      '{ "ignore": [{ "check": "all", "reason": "a" }] }': 'names no check "all"',
      '{ "ignore": [{ "reason": "a" }] }': 'would ignore everything',
    };
    for (const [config, remedy] of Object.entries(configs)) {
      const { status, stderr } = doctor(makeProject({ 'ngreact-islands.json': config }));
      expect([status, stderr]).toEqual([2, jasmine.stringContaining(remedy)]);
    }
  });

  it('makes a plan in spite of a wrong config, but checks no baseline', () => {
    const project = makeProject({ 'ngreact-islands.json': '{' });
    const { status, stderr } = command('progress', project);
    expect([status, stderr]).toEqual([0, jasmine.stringContaining('cannot use the config')]);
    expect(command('progress', project, '--baseline', path.join(project, 'b.json'), '--update-baseline').status).toBe(
      2,
    );
  });

  it('runs through npx from the packed package, with the licences of its parsers', () => {
    const project = createProject('doctor', [tarball()], folder);
    const npx = (args) => sh(`npx --no-install ngreact-islands ${args}`, project);
    expect(npx('--version').trim()).toBe(version);
    expect(npx('doctor --help')).toContain('--fail-on low|medium|high');
    expect(brief(JSON.parse(npx('doctor --format json --checks unknown-prop --fail-on high')).findings)).toEqual([
      EXPECTED[2],
    ]);
    const licences = fs.readFileSync(path.join(project, 'node_modules/ngreact-islands/dist/cli.LICENSES.txt'), 'utf8');
    for (const name of ['@babel/parser', 'parse5', 'semver']) expect(licences).toMatch(`${name} \\d.*\\n\\n\\S`);
  });
});
