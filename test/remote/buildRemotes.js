// Real remotes, as teams would build them.
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const webpack = require('webpack');
const { root } = require('../../scripts/run');

const out = path.join(root, '.cache/remotes');
const source = (file) => path.join(__dirname, 'sources', file);
const REACT = ['react', 'react/jsx-runtime'];

const webpackConfig = (filename, entry, jsx, config) => ({
  mode: 'production',
  entry: source(entry),
  optimization: { minimize: false },
  module: { rules: [{ test: /\.jsx$/, loader: 'esbuild-loader', options: { tsconfigRaw: {}, ...jsx } }] },
  ...config,
  output: { path: out, filename, ...config.output },
});

const automatic = { jsx: 'automatic' };

async function buildWithWebpack() {
  const stats = await promisify(webpack)([
    webpackConfig('webpack.esm.js', 'Widget.jsx', automatic, {
      externals: REACT,
      experiments: { outputModule: true },
      output: { library: { type: 'module' } },
    }),
    // The settings of @paciolan/remote-component's starter.
    webpackConfig('webpack.commonjs.js', 'Widget.jsx', automatic, {
      externals: REACT,
      output: { libraryTarget: 'commonjs' },
    }),
    webpackConfig('webpack.global.js', 'Widget.jsx', automatic, {
      externals: { react: 'React' },
      output: { library: { type: 'var', name: 'Widget' } },
    }),
    webpackConfig('webpack.umd.js', 'Widget.jsx', automatic, {
      externals: { react: 'React' },
      output: { library: { type: 'umd', name: 'Widget' } },
    }),
    webpackConfig('webpack.split.js', 'Split.jsx', automatic, {
      externals: REACT,
      output: { libraryTarget: 'commonjs', chunkFilename: 'webpack.chunk.js' },
    }),
    webpackConfig('webpack.mountable.js', 'micromount.jsx', automatic, {}),
  ]);
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
}

async function buildWithVite() {
  const { build } = await import('vite');
  const { NODE_ENV } = process.env;
  for (const [name, format, entry, external] of [
    ['esm', 'es', 'Widget.jsx', REACT],
    ['commonjs', 'cjs', 'Widget.jsx', REACT],
    ['global', 'iife', 'Widget.jsx', ['react']],
    ['mountable', 'iife', 'micromount.jsx', []],
  ]) {
    await build({
      configFile: false,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"production"' },
      oxc: { jsx: { runtime: 'automatic', development: false } },
      build: {
        outDir: out,
        emptyOutDir: false,
        sourcemap: true,
        lib: { entry: source(entry), formats: [format], name: 'Widget', fileName: () => `vite.${name}.js` },
        rolldownOptions: { external: (id) => external.includes(id), output: { globals: { react: 'React' } } },
      },
    });
  }
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
}

let building;

/** Resolves to a function that gives a remote's source, by bundler and format. */
exports.buildRemotes = () =>
  (building ??= Promise.all([buildWithWebpack(), buildWithVite()]).then(
    () => (bundler, format) => fs.readFileSync(path.join(out, `${bundler}.${format}.js`), 'utf8'),
  ));
