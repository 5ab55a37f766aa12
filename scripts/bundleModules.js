const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { INTERNAL_NAMES } = require('./internalNames');

function shortenNames(compiled) {
  const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);
  // Carried from chunk to chunk, so that a property has one name in all. The AngularJS module picks first.
  let { mangleCache } = esbuild.buildSync({
    entryPoints: [path.join(compiled, 'angularjs/module.js')],
    bundle: true,
    packages: 'external',
    minify: true,
    write: false,
    mangleProps,
    mangleCache: {},
  });
  return {
    name: 'shorten-names',
    renderChunk(code) {
      const result = esbuild.transformSync(code, { mangleProps, mangleCache, sourcemap: true });
      mangleCache = result.mangleCache;
      return { code: result.code, map: result.map };
    },
  };
}

/** Files that must not be joined with others, each for the reason that it gives, and where they go. */
const KEPT_APART = {
  'core/client.cjs': { to: 'client.cjs', importedAs: './client.cjs' },
  'angular/serverGuard/before.js': { to: 'angular/before.js', importedAs: './before.js' },
  'angular/serverGuard/after.js': { to: 'angular/after.js', importedAs: './after.js' },
};

const keepApart = {
  name: 'keep-apart',
  resolveId(id) {
    const file = Object.keys(KEPT_APART).find((kept) => path.basename(kept) === path.basename(id));
    return file && { id: `#${file}`, external: true };
  },
};

/** Joins compiled modules into a file for each entry, and chunks for what entries share. */
exports.bundleModules = async (compiled, entries, folder) => {
  const { build } = await import('rolldown');
  await build({
    input: Object.fromEntries(entries.map((entry) => [entry, path.join(compiled, `${entry}.js`)])),
    external: /^[^./]/,
    preserveEntrySignatures: 'strict',
    plugins: [keepApart, shortenNames(compiled)],
    output: {
      dir: folder,
      sourcemap: true,
      // Folds constants and the like, which not every user's minifier does. Names and lines stay.
      minify: { compress: { target: 'es2021' }, mangle: false, codegen: { removeWhitespace: false } },
      chunkFileNames: 'shared-[hash].js',
      paths: (id) => KEPT_APART[id.slice(1)]?.importedAs ?? id,
    },
  });
  for (const [file, { to }] of Object.entries(KEPT_APART))
    fs.copyFileSync(path.join(compiled, file), path.join(folder, to));
};
