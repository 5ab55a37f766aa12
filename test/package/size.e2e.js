const { gzipSync } = require('node:zlib');
const { root } = require('../../scripts/run');
const { bundle } = require('../support/bundle');

const bundleOf = (contents) =>
  bundle(undefined, 19, {
    entryPoints: undefined,
    stdin: { contents, resolveDir: root },
    alias: {},
    format: 'esm',
    external: ['angular', 'react', 'react-dom'],
  });

describe("import 'ngreact-islands'", () => {
  it('adds at most 8 kB, minified and gzipped', async () => {
    const code = await bundleOf("import 'ngreact-islands'");
    const size = gzipSync(code, { level: 9 }).length;
    console.log(`\nimport 'ngreact-islands' adds ${size} bytes, minified and gzipped`);
    expect(code).toContain('reactDirective');
    expect(size).toBeLessThanOrEqual(8000);
  });
});
