const { gzipSync } = require('node:zlib');
const { root } = require('../../scripts/run');
const { bundle } = require('../support/bundle');

const PEERS = "import 'angular'; import 'react'; import 'react-dom/client';";

const appWith = (source) =>
  bundle(undefined, 19, {
    entryPoints: undefined,
    stdin: { contents: PEERS + source, resolveDir: root },
    format: 'esm',
  });

describe("import 'ngreact-islands'", () => {
  it('adds at most 8 kB to an app, minified and gzipped', async () => {
    const [without, code] = await Promise.all(['', "import 'ngreact-islands'"].map(appWith));
    const size = gzipSync(code, { level: 9 }).length - gzipSync(without, { level: 9 }).length;
    console.log(`\nimport 'ngreact-islands' adds ${size} bytes, minified and gzipped`);
    expect(code).toContain('reactDirective');
    expect(size).toBeLessThanOrEqual(8000);
  });

  it('shakes out what the app does not import', async () => {
    const marks = ['angular2react', 'react2angular', 'useWatch', 'AngularTemplate'];
    const found = async (source) => {
      const code = await appWith(source);
      return marks.filter((mark) => code.includes(mark));
    };
    expect(await found("import 'ngreact-islands'")).toEqual([]);
    expect(await found("export * from 'ngreact-islands'")).toEqual(marks);
  });
});
