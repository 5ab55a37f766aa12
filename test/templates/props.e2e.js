// One run of Angular's compiler. Each mistake in invalid.html has a line, which ends in a part of its error.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { root } = require('../../scripts/run');

const app = path.join(__dirname, 'app');

const mistakes = fs
  .readFileSync(path.join(app, 'invalid.html'), 'utf8')
  .split('\n')
  .map((line, index) => ({ place: `invalid.html:${index + 1}:`, parts: line.match(/^(.+) <!-- (.+) -->$/) }))
  .filter(({ parts }) => parts)
  .map(({ place, parts: [, markup, message] }) => ({ place, markup, message }));

describe('[props] under strictTemplates', () => {
  let errors;

  beforeAll(() => {
    const ngc = path.join(root, 'node_modules/.bin/ngc');
    const { stderr } = spawnSync(process.execPath, [ngc], { cwd: app, encoding: 'utf8' });
    // An error's message is followed by an empty line and its source, which would hold the expected text.
    errors = stripVTControlCharacters(stderr).match(/^.*error (TS|NG)\d+:.*(\n.+)*/gm) ?? [];
  });

  it('accepts all that is valid', () => {
    expect(errors.filter((error) => !mistakes.some(({ place }) => error.startsWith(place)))).toEqual([]);
  });

  for (const { place, markup, message } of mistakes) {
    it(`rejects ${markup}`, () => {
      expect(errors.filter((error) => error.startsWith(place)).join('\n')).toContain(message);
    });
  }
});
