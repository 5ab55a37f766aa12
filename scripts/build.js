// Builds dist/. docs/architecture.md explains what each file is for.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const manifest = require('../package.json');
const { bundleCli } = require('./bundleCli');
const { bundleModules } = require('./bundleModules');
const { mustRun, root } = require('./run');

const write = (file, text) => fs.writeFileSync(path.join(root, file), text);

/** `require()` gives the AngularJS module itself, as ngReact's did, with the named exports on it. */
const facade = (target) => `const api = require('${target}');
module.exports = Object.assign(api.default, api);
module.exports.default = api.default;
`;

const reexport = (target) => `const api = require('${target}');
Object.assign(exports, api);
Object.defineProperty(exports, '__esModule', { value: true });
`;

/** Not `export =`, which would hide the named types and keep users from augmenting them. */
const FACADE_TYPES = `export * from './cjs/index.js';
export { default } from './cjs/index.js';
export declare const name: string;
`;

/** The entries are those that package.json exports. */
const entries = [...new Set(JSON.stringify(manifest.exports).match(/(?<=dist\/esm\/)[\w/]+(?=\.js)/g))];

const compiled = path.join(root, '.cache/compiled');
const compiledFiles = (pattern) => fs.readdirSync(compiled, { recursive: true }).filter((file) => pattern.test(file));

/** ngc is tsc, plus what a user's AOT build needs to know of the Angular components. */
function compile() {
  fs.rmSync(compiled, { recursive: true, force: true });
  mustRun('ngc -p tsconfig.build.json');
}

function copyTypes(folder) {
  for (const file of compiledFiles(/\.d\.c?ts$/)) fs.cpSync(path.join(compiled, file), path.join(root, folder, file));
}

async function buildEsModules() {
  await bundleModules(compiled, entries, path.join(root, 'dist/esm'));
  copyTypes('dist/esm');
  write(
    'dist/esm/package.json',
    JSON.stringify({
      type: 'module',
      sideEffects: ['./index.js', './remote/angularjs/index.js', './angular/before.js', './angular/after.js'],
    }),
  );
}

function buildCommonJs() {
  esbuild.buildSync({
    entryPoints: compiledFiles(/\.js$/).map((file) => path.join(compiled, file)),
    outdir: path.join(root, 'dist/cjs'),
    format: 'cjs',
    platform: 'node',
    // The tools that ignore `exports`, such as webpack 4, cannot parse later syntax.
    target: 'es2017',
    supported: { 'dynamic-import': true },
  });
  fs.copyFileSync(path.join(compiled, 'core/client.cjs'), path.join(root, 'dist/cjs/core/client.cjs'));
  copyTypes('dist/cjs');
  write('dist/main.js', facade('./cjs/index.js'));
  // `#entry` leads a bundler to the ES modules, so that what an app requires and imports is one copy.
  write('dist/require.js', facade('#entry/index'));
  for (const entry of entries.filter((name) => name !== 'index')) {
    const source = (entry.includes('angularjs') ? facade : reexport)(`#entry/${entry}`);
    write(`dist/cjs/${path.dirname(entry)}/require.js`, source);
  }
  write('dist/main.d.ts', FACADE_TYPES);
}

function buildScripts() {
  mustRun('webpack --stats errors-warnings');
  // Where ngReact kept them, for script tags and tools that reach into an install aliased as `ngreact`.
  for (const file of ['ngReact.js', 'ngReact.min.js'])
    fs.copyFileSync(path.join(root, 'dist', file), path.join(root, file));
}

async function build() {
  compile();
  fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
  await buildEsModules();
  buildCommonJs();
  buildScripts();
  bundleCli(path.join(root, 'dist'));
}

if (require.main === module) void build();
module.exports = { buildEsModules, compile, entries };
