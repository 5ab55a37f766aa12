const fs = require('node:fs');
const path = require('node:path');
const { doctor, makeProject } = require('./project');
const { brief, EXPECTED, FAULTY } = require('./sample');

describe('the doctor, on files as people save them,', () => {
  const inHtml = (change) => (text, file) => (file.endsWith('.html') ? change(text) : text);
  const names = /(?<=<\/?)(react-component|say-hello)|(?<=\s)(name|watch-depth|user-n\w+|on-wave)(?==)/g;
  const forms = {
    'a byte-order mark': (text) => `\uFEFF${text}`,
    'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
    'Latin-1': (text) => Buffer.from(text, 'latin1'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'upper case': inHtml((text) => text.replace(names, (name) => name.toUpperCase())),
    'data- prefixes': inHtml((text) => text.replace(names, 'data-$&')),
    'x- prefixes': inHtml((text) => text.replace(names, 'x-$&')),
    ERB: inHtml((text) =>
      text
        .replaceAll('<say-hello ', '<% if a > 1 %><say-hello <%= attrs("a" => ">") %> ')
        .replace('Café', '<%# <say-hello bad="1"/><p> %>'),
    ),
    PHP: inHtml((text) =>
      text.replaceAll('<react-component ', '<?php if ($a->b) { ?><react-component title="<?= "x" ?>" '),
    ),
    Jinja: inHtml((text) =>
      text
        .replaceAll('<say-hello ', '<say-hello {% if a > 1 %} hidden {% endif %} ')
        .replace('Café', '{# <say-hello bad="1"/><p> #}'),
    ),
  };
  for (const [form, save] of Object.entries(forms)) {
    it(`finds the same with ${form}`, () => {
      const { findings, skipped } = doctor(
        makeProject(Object.fromEntries(Object.entries(FAULTY).map(([file, text]) => [file, save(text, file)]))),
      );
      expect([brief(findings), skipped]).toEqual([EXPECTED, []]);
    });
  }

  const BAD = '<react-component name="Absent"></react-component>';

  it('skips node_modules and ignored files, and survives link loops', () => {
    const folder = makeProject({
      ...FAULTY,
      '.gitignore': '\uFEFFbuild/\r\n*.tmp.html\r\n',
      'src/.gitignore': '!kept.tmp.html',
      'build/a.html': BAD,
      'src/a.tmp.html': BAD,
      'src/kept.tmp.html': BAD,
      'src/node_modules/kit/a.html': BAD,
    });
    for (const [target, link] of [
      ['..', 'src/up'],
      ['../..', 'src/out'],
      ['self', 'self'],
      ['nowhere', 'broken'],
      ['src', 'alias'],
    ]) {
      fs.symlinkSync(target, path.join(folder, link));
    }
    expect(brief(doctor(folder).findings)).toEqual(['src/kept.tmp.html:1 unknown-component', ...EXPECTED]);
  });

  it('names what it cannot parse or is too large, and goes on', () => {
    const { findings, skipped } = doctor(
      makeProject({
        ...FAULTY,
        'broken.ts': 'const = (',
        'deep.js': '['.repeat(50_000),
        'large.html': BAD.padEnd(2_000_001),
      }),
    );
    expect(brief(findings)).toEqual(EXPECTED);
    expect(skipped).toEqual([
      { file: 'broken.ts', reason: jasmine.stringMatching(/cannot be parsed: .*\(1:\d+\)/) },
      { file: 'deep.js', reason: jasmine.stringMatching('cannot be parsed') },
      { file: 'large.html', reason: 'it is over 2 MB' },
    ]);
  });

  it('runs none of the code', () => {
    const code = "require('node:fs').writeFileSync(__dirname + '/ran', ''); module.exports = {};";
    const folder = makeProject({ 'webpack.config.js': code, 'index.js': code });
    expect([doctor(folder).status, fs.existsSync(path.join(folder, 'ran'))]).toEqual([0, false]);
  });

  it('reads the folders of a .code-workspace', () => {
    const folder = makeProject({
      ...FAULTY,
      'other/a.html': BAD,
      'ws/a.code-workspace': '{ // Ours\n"folders": [{ "path": "../src" }, { "path": "gone" },] }',
    });
    // The folder that is missing might register the name, so that one is unknown.
    const { findings, unknown, skipped } = doctor(path.join(folder, 'ws/a.code-workspace'));
    expect([brief([...unknown, ...findings]), skipped.map(({ file }) => file)]).toEqual([
      EXPECTED.map((text) => `../${text}`),
      ['gone'],
    ]);
  });
});
