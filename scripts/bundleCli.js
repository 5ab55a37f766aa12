const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { root } = require('./run');

/** A bundled package's name, version and licence text. One that ships no text stops the build. */
function licenceOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const file = fs.readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled into the command.`);
  return `${name} ${version} (${license})\n\n${fs.readFileSync(path.join(folder, file), 'utf8').trim()}\n`;
}

/** The text of the bundled packages would be most of the map, and of the published package. */
function keepOnlyOurSources(mapFile) {
  const map = JSON.parse(fs.readFileSync(mapFile, 'utf8'));
  const sourcesContent = map.sourcesContent.map((text, index) =>
    map.sources[index].includes('node_modules/') ? null : text,
  );
  fs.writeFileSync(mapFile, JSON.stringify({ ...map, sourcesContent }));
}

/** Builds the command as one file that needs no package, with the licences of those inside it beside it. */
exports.bundleCli = (folder) => {
  const { metafile } = esbuild.buildSync({
    absWorkingDir: root,
    entryPoints: ['src/cli/main.ts'],
    outfile: path.join(folder, 'cli.js'),
    bundle: true,
    sourcemap: true,
    platform: 'node',
    target: 'node20',
    // The CommonJS build of jsonc-parser hides its requires from bundlers.
    mainFields: ['module', 'main'],
    banner: { js: '#!/usr/bin/env node\n// The licences of the packages in this file are in cli.LICENSES.txt.' },
    legalComments: 'none',
    metafile: true,
  });
  keepOnlyOurSources(path.join(folder, 'cli.js.map'));
  const packages = new Set(
    Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const licences = [...packages].sort().map((name) => licenceOf(path.join(root, name)));
  fs.writeFileSync(path.join(folder, 'cli.LICENSES.txt'), licences.join(`\n${'-'.repeat(80)}\n\n`));
};
