// Real federation containers, each named "shop", as teams would build them.
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const webpack = require('webpack');
const { root } = require('../../scripts/run');

const out = path.join(root, '.cache/containers');
const widget = path.join(root, 'test/remote/sources/Widget.jsx');
const inline = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
const singleton = { singleton: true };

function webpackConfig(folder, exposes, { isModule, uniqueName = folder } = {}) {
  return {
    mode: 'production',
    context: root,
    entry: {},
    optimization: { minimize: false },
    experiments: { outputModule: !!isModule },
    output: { path: path.join(out, folder), uniqueName, chunkFilename: '[contenthash].js', clean: true },
    module: { rules: [{ test: /\.jsx$/, loader: 'esbuild-loader', options: { tsconfigRaw: {}, jsx: 'automatic' } }] },
    plugins: [
      new webpack.container.ModuleFederationPlugin({
        name: 'shop',
        filename: 'remoteEntry.js',
        ...(isModule && { library: { type: 'module' } }),
        exposes,
        shared: { react: singleton, 'react/jsx-runtime': singleton, unit: { import: false, requiredVersion: false } },
      }),
    ],
  };
}

const bold = (text) => `import { createElement } from 'react'; export default () => createElement('b', null, ${text});`;

/** One of several builds of the same source, which so have the same chunk with other code. */
function deployment(text) {
  const config = webpackConfig(text, { './Widget': inline(bold('TEXT')) }, { uniqueName: 'redeployed' });
  config.plugins.push(new webpack.DefinePlugin({ TEXT: JSON.stringify(text) }));
  return config;
}

async function buildWithWebpack() {
  const exposes = {
    './Widget': widget,
    './Other': inline(bold("'Other'")),
    './Unit': inline(`import unit from 'unit'; ${bold('unit')}`),
  };
  const stats = await promisify(webpack)([
    webpackConfig('script', exposes),
    webpackConfig('module', exposes, { isModule: true }),
    webpackConfig('second', { './Widget': inline(bold("'Second'")) }),
    ...['before', 'after'].map(deployment),
  ]);
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
}

/** In a process of its own, since the plugin writes into the working directory and sets NODE_ENV. */
async function buildWithVite() {
  const project = path.join(out, 'vite-project');
  fs.mkdirSync(project, { recursive: true });
  fs.writeFileSync(path.join(project, 'package.json'), '{ "name": "shop", "type": "module" }');
  const options = {
    name: 'shop',
    filename: 'remoteEntry.js',
    manifest: true,
    dts: false,
    exposes: { './Widget': widget },
    shared: { react: singleton },
  };
  fs.writeFileSync(
    path.join(project, 'vite.config.js'),
    `import { federation } from '@module-federation/vite';
    export default {
      base: './',
      oxc: { jsx: { runtime: 'automatic' } },
      plugins: [federation(${JSON.stringify({ ...options, publicPath: 'auto' })})],
      build: { outDir: '../vite', emptyOutDir: true, rolldownOptions: { input: ${JSON.stringify(widget)} } },
    };`,
  );
  await promisify(require('node:child_process').execFile)(
    process.execPath,
    [path.join(root, 'node_modules/vite/bin/vite.js'), 'build'],
    { cwd: project },
  );
}

/** Resolves to the folder that holds `script`, `module`, `second`, `before`, `after` and `vite`. */
exports.buildContainers = () => Promise.all([buildWithWebpack(), buildWithVite()]).then(() => out);
