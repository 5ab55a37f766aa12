const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { INTERNAL_NAMES } = require('./internalNames');

/** Carried from chunk to chunk, so that a property has one name in all. */
let mangleCache = {};

const shortenNames = {
  name: 'shorten-names',
  renderChunk(code) {
    const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);
    const result = esbuild.transformSync(code, { mangleProps, mangleCache, sourcemap: true });
    mangleCache = result.mangleCache;
    return { code: result.code, map: result.map };
  },
};

/**
 * Joins compiled modules into a file for each entry, and chunks for what entries share.
 * `client.cjs` stays a file of its own, for the reason that it gives.
 */
exports.bundleModules = async (compiled, entries, folder) => {
  const { build } = await import('rolldown');
  await build({
    input: Object.fromEntries(entries.map((entry) => [entry, path.join(compiled, `${entry}.js`)])),
    external: /^[^./]/,
    preserveEntrySignatures: 'strict',
    plugins: [
      { name: 'client', resolveId: (id) => (id.endsWith('client.cjs') ? { id: '#client', external: true } : null) },
      shortenNames,
    ],
    output: {
      dir: folder,
      sourcemap: true,
      chunkFileNames: 'shared-[hash].js',
      paths: { '#client': './client.cjs' },
    },
  });
  fs.copyFileSync(path.join(compiled, 'core/client.cjs'), path.join(folder, 'client.cjs'));
};
