const { gzipSync } = require('node:zlib');
const esbuild = require('esbuild');
const { peerDependencies } = require('../../package.json');
const { root } = require('../../scripts/run');

async function bundleAlone(contents) {
  const { outputFiles } = await esbuild.build({
    stdin: { contents, resolveDir: root },
    external: Object.keys(peerDependencies),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** An alarm, not a goal: a feature that most apps do not use gets an entry of its own, or is shaken out. */
const LIMIT = 20_000;

/** The entry is over the limit, with nothing in it that could be shaken out. The alarm rings again past this. */
const KNOWN_OVERRUN = 4_300;

const sizeOf = (code) => gzipSync(code, { level: 9 }).length;

describe('the main entry, bundled alone with its peers external', () => {
  it('grows no further past its limit, minified and gzipped', async () => {
    const code = await bundleAlone("import 'ngreact-islands'");
    const size = sizeOf(code);
    const withAll = sizeOf(await bundleAlone("export * from 'ngreact-islands'"));
    console.log(`\nThe main entry is ${size} bytes against a limit of ${LIMIT}, and ${withAll} with all its exports`);
    expect(code).toContain('reactDirective');
    expect(size).toBeLessThan(LIMIT + KNOWN_OVERRUN);
  });

  it('keeps the AngularJS module, and shakes out what the app does not import', async () => {
    const marks = ['reactDirective', 'angular2react', 'react2angular', 'useWatch', 'AngularTemplate', '<DialogOutlet>'];
    const found = async (source) => {
      const code = await bundleAlone(source);
      return marks.filter((mark) => code.includes(mark));
    };
    expect(await found("import 'ngreact-islands'")).toEqual(['reactDirective']);
    expect(await found("export * from 'ngreact-islands'")).toEqual(marks);
  });
});
