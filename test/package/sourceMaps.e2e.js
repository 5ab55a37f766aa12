const fs = require('node:fs');
const { SourceMap } = require('node:module');
const path = require('node:path');
const { root } = require('../../scripts/run');
const { createProject, sh, tarball } = require('./project');

const read = (...file) => fs.readFileSync(path.join(...file), 'utf8');

const filesIn = (folder, pattern) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => path.join(folder, file));

/** The line of the checkout's TypeScript that a source map or a stack trace names. Lines count from 1. */
function lineAt(source, line) {
  const [file] = /src[\\/].*\.tsx?$/.exec(source);
  return read(root, file).split('\n')[line - 1];
}

/** Follows the map of a built file from the place where `text` stands in it, as a debugger would. */
function originOf(file, text) {
  const code = read(file);
  const [, url] = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(code);
  const map = JSON.parse(read(path.dirname(file), url));
  const linesBefore = code.slice(0, code.indexOf(text)).split('\n');
  const { originalSource, originalLine } = new SourceMap(map).findEntry(
    linesBefore.length - 1,
    linesBefore.at(-1).length,
  );
  const content = map.sourcesContent[map.sources.indexOf(originalSource)];
  return { inMap: content.split('\n')[originalLine], inCheckout: lineAt(originalSource, originalLine + 1) };
}

describe("the packed package's source maps", () => {
  let project, installed;
  beforeAll(() => {
    project = createProject('maps', [tarball()]);
    installed = path.join(project, 'node_modules/ngreact-islands');
  });

  const OF_MODULE = 'no component named';

  /** A file or folder of each format, and a message that stands in it. */
  const FORMATS = {
    'dist/esm': OF_MODULE,
    'dist/cjs': OF_MODULE,
    'dist/ngReact.js': OF_MODULE,
    'dist/ngReact.min.js': OF_MODULE,
    'dist/ngReact.react19.min.js': OF_MODULE,
    'ngReact.js': OF_MODULE,
    'ngReact.min.js': OF_MODULE,
    'dist/cli.js': 'no command was given',
  };

  for (const [format, message] of Object.entries(FORMATS)) {
    it(`lead from ${format} to the line of TypeScript, which they hold`, () => {
      const built = filesIn(installed, /\.js$/).find(
        (file) => file.startsWith(path.join(installed, format)) && read(file).includes(message),
      );
      const { inMap, inCheckout } = originOf(built, message);
      expect(inCheckout).toContain(message);
      expect(inMap).toBe(inCheckout);
    });
  }

  for (const [type, load] of Object.entries({ module: 'await import', commonjs: 'require' })) {
    it(`give Node a stack trace of names and TypeScript lines, through ${load}`, () => {
      const source = `const { windowTransport } = ${load}('ngreact-islands/frames');
        try { windowTransport(null, '*'); } catch (error) { console.log(error.stack); }`;
      const stack = sh(`node --enable-source-maps --input-type=${type} -e "${source.replace('\n', '')}"`, project);
      const [, file, line] = /at fault \((.*):(\d+):\d+\)/.exec(stack);
      expect(lineAt(file, line)).toContain('new Error(');
    });
  }

  it('name no folder of the machine that built them', () => {
    const maps = filesIn(installed, /\.map$/);
    const isAbsolute = (source) => path.isAbsolute(source) || source.startsWith('file:') || source.includes(`/${root}`);
    expect(maps.length).toBeGreaterThan(Object.keys(FORMATS).length);
    expect(maps.flatMap((map) => JSON.parse(read(map)).sources).filter(isAbsolute)).toEqual([]);
  });
});
