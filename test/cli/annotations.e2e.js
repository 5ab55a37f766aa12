const fs = require('node:fs');
const path = require('node:path');
const Ajv = require('ajv-draft-04');
const addFormats = require('ajv-formats');
const schema = require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const { command, commandIn, doctor, makeProject } = require('./project');

describe("the doctor's formats for CI", () => {
  const FILE = 'src/a,b: 50%0A #é\n::error::.html';
  const TEXT = 'see [x](1) {0} \\ %0A::stop-commands::x';
  const repository = makeProject({
    '.git/HEAD': '',
    'web/app.js': `angular.module('shop', []).component('priceTag', react2angular(() => <b />, ['amount']));`,
    [`web/${FILE}`]: [
      `<price-tag amount="${TEXT}"></price-tag>`,
      '<price-tag amont="1"></price-tag>',
      '<price-tag watch-depth="deeep"></price-tag>',
      '<react-component name="{{ later }}"></react-component>',
    ].join('\n'),
    'web/broken.js': 'const = ;',
  });
  const folder = path.join(repository, 'web');
  let findings;
  beforeAll(() => ({ findings } = doctor(folder)));

  const doc = fs.readFileSync(path.join(__dirname, '../../docs/ci.md'), 'utf8');
  const asInDocs = (format) =>
    commandIn(folder, ...new RegExp(`^npx ngreact-islands (doctor --format ${format})`, 'm').exec(doc)[1].split(' '));
  const expected = (levels) =>
    findings.map(({ check, line, message }, index) => [levels[index], check, `web/${FILE}`, line, message]);

  describe('sarif', () => {
    // One of the schema's patterns is no valid Unicode expression.
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

    /** As a viewer shows plain text. A bare brace or bracket would be a placeholder or a link. */
    const shown = ({ text }) =>
      text.replace(/\{\{|\}\}|\\[\\[\]]|[{}[\]]/g, (found) => (found.length === 2 ? found[1] : '<markup>'));

    it('is valid by the schema, and a viewer gets each finding as it is', () => {
      const { status, stdout } = asInDocs('sarif');
      const log = JSON.parse(stdout);
      expect([status, validate(log) || validate.errors]).toEqual([1, true]);
      const [{ results, tool, invocations }] = log.runs;
      expect(
        results.map(({ level, ruleIndex, locations: [{ physicalLocation }], message }) => [
          level,
          tool.driver.rules[ruleIndex].id,
          decodeURIComponent(new URL(physicalLocation.artifactLocation.uri, 'file:///').pathname.slice(1)),
          physicalLocation.region.startLine,
          shown(message),
        ]),
      ).toEqual(expected(['error', 'warning', 'note']));
      expect(shown(results[0].message)).toContain(TEXT);
      expect(invocations[0].toolExecutionNotifications.map(({ message }) => message.text)).toEqual([
        jasmine.stringContaining('filled in later'),
        jasmine.stringMatching(/^Skipped/),
      ]);
    });

    it('is valid with no finding', () => {
      const { status, stdout } = command(
        'doctor',
        makeProject({}),
        '--format',
        'sarif',
        '--checks',
        'old-react,old-react',
      );
      const log = JSON.parse(stdout);
      expect([status, validate(log) || validate.errors, log.runs[0].results]).toEqual([0, true, []]);
    });
  });

  describe('github', () => {
    const decode = (text, codes) => text.replace(new RegExp(`%(${codes})`, 'g'), decodeURIComponent);

    /** As the runner reads a line: up to the second `::`, with properties between commas. */
    function parse(text) {
      const [, level, properties, message] = /^::(\w+) (.*?)::(.*)$/.exec(text);
      const { title, file, line } = Object.fromEntries(properties.split(',').map((pair) => pair.split(/=(.*)/)));
      return [level, title, decode(file, '25|0D|0A|3A|2C'), Number(line), decode(message, '25|0D|0A')];
    }

    it('has one command for each finding, and no other', () => {
      const { status, stdout } = asInDocs('github');
      const lines = stdout.trimEnd().split('\n');
      expect([status, lines.pop()]).toEqual([1, '3 findings, 1 unknown.']);
      expect(lines.map(parse)).toEqual(expected(['error', 'warning', 'notice']));
    });

    it('gives paths from the current folder where there is no repository', () => {
      const top = makeProject({ 'web/a.html': '<react-component name="Absent"></react-component>' });
      expect(commandIn(top, 'doctor', 'web', '--format', 'github').stdout).toMatch(/^::error file=web\/a.html,line=1,/);
    });
  });
});
