// Builds dist/. docs/development.md explains what each file is for.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const manifest = require('../package.json');
const { buildClient } = require('./buildClient');
const { buildTypes } = require('./buildTypes');
const { bundleCli } = require('./bundleCli');
const { mustRun, root } = require('./run');

const write = (file, text) => fs.writeFileSync(path.join(root, file), text);

/**
 * `require()` gives the AngularJS module itself, as ngReact's did, with the named exports on it.
 * A spec's stub of a module may answer every name with a stub, and would hide them.
 */
const facade = (api) => `var api = ${api};
var isStub = !Array.isArray(api.default._invokeQueue);
module.exports = Object.assign(isStub ? { name: api.default.name } : api.default, api);
module.exports.default = api.default;
`;

const reexport = (api) => `var api = ${api};
Object.assign(exports, api);
Object.defineProperty(exports, '__esModule', { value: true });
`;

/**
 * `#entry` leads a bundler to the ES modules, so that what an app requires and imports is one copy.
 * Jest knows `exports` from 28 on, but `imports` only from 29.4.
 */
const requireEntry = (entry, commonJs) =>
  `typeof jest === 'undefined' ? require('#entry/${entry}') : jest.requireActual('${commonJs}')`;

/** The entries are those that package.json exports. */
const entries = [...new Set(JSON.stringify(manifest.exports).match(/(?<=dist\/esm\/)[\w/-]+(?=\.js)/g))];

const isAngularJsModule = (entry) => /angularjs|ui-router/.test(entry);

const compiled = path.join(root, '.cache/compiled');
const compiledFiles = (pattern) => fs.readdirSync(compiled, { recursive: true }).filter((file) => pattern.test(file));

/** ngc is tsc, plus what a user's AOT build needs to know of the Angular components. */
function compile() {
  fs.rmSync(compiled, { recursive: true, force: true });
  mustRun('ngc -p tsconfig.build.json');
}

/** The files that register an AngularJS module, the entries that lead to them, and the guard around @angular/elements. */
const SIDE_EFFECTS = [
  './index.js',
  './remote/angularjs/index.js',
  './ui-router/index.js',
  '**/module.js',
  './angular/serverGuard/*.js',
];

/** The compiler's output as it is. It lies as deep as `dist/esm`, so the paths in its source maps hold. */
function buildEsModules() {
  fs.cpSync(compiled, path.join(root, 'dist/esm'), { recursive: true });
  write('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects: SIDE_EFFECTS }));
}

function buildCommonJs() {
  esbuild.buildSync({
    entryPoints: compiledFiles(/\.js$/).map((file) => path.join(compiled, file)),
    outdir: path.join(root, 'dist/cjs'),
    format: 'cjs',
    platform: 'node',
    sourcemap: true,
    // The tools that ignore `exports`, such as webpack 4, cannot parse later syntax.
    target: 'es2017',
    supported: { 'dynamic-import': true },
  });
  write('dist/main.js', facade("require('./cjs/index.js')"));
  write('dist/require.js', facade(requireEntry('index', './cjs/index.js')));
  for (const entry of entries.filter((name) => name !== 'index')) {
    const source = (isAngularJsModule(entry) ? facade : reexport)(requireEntry(entry, './index.js'));
    write(`dist/cjs/${path.dirname(entry)}/require.js`, source);
  }
}

/** Tools that ignore `exports` look for `ngreact-islands/element` on disk. None of them can build Angular. */
function buildEntryFolders() {
  for (const folder of entries.map(path.dirname).filter((name) => !/^(\.|angular)(\/|$)/.test(name))) {
    const isModule = isAngularJsModule(folder);
    if (isModule) write(`dist/cjs/${folder}/main.js`, facade("require('./index.js')"));
    const main = path.posix.relative(folder, `dist/cjs/${folder}/${isModule ? 'main' : 'index'}.js`);
    const types = path.posix.relative(folder, `dist/cjs/${folder}/index.d.ts`);
    fs.mkdirSync(path.join(root, folder), { recursive: true });
    write(`${folder}/package.json`, JSON.stringify({ main, types }));
  }
}

function buildScripts() {
  mustRun('webpack --stats errors-warnings');
  // Where ngReact kept them, for script tags and tools that reach into an install aliased as `ngreact`.
  for (const file of ['ngReact.js', 'ngReact.min.js']) {
    const code = fs.readFileSync(path.join(root, 'dist', file), 'utf8');
    write(file, code.replace('//# sourceMappingURL=', '$&dist/'));
  }
}

compile();
fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
buildClient(compiled);
buildEsModules();
buildCommonJs();
buildTypes(compiled, path.join(root, 'dist'));
buildEntryFolders();
buildScripts();
bundleCli(path.join(root, 'dist'));
