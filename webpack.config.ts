// The script-tag and AMD builds. scripts/build.js runs this after it has compiled the modules.
import path from 'node:path';
import webpack, { type Configuration } from 'webpack';

/**
 * ngReact's own loader, plus `react-dom/client`. Webpack's UMD would list that as an AMD dependency
 * and require it outside `try`, which breaks React 16 and 17.
 */
const loader = (ids: string[]): string => `(function (root, factory) {
  var ids = ${JSON.stringify(ids)};
  if (typeof module === 'object' && module && module.exports) {
    var client;
    ${ids.includes('react') ? "try { client = require('react-dom/client'); } catch (error) {}" : ''}
    module.exports = factory(${ids.map((id) => `require('${id}')`).join(', ')}, client);
  } else if (typeof define === 'function' && define.amd) {
    define(${JSON.stringify(ids)}, function (angular, React, ReactDOM) {
      return (root.ngReact = factory(angular, React, ReactDOM));
    });
  } else {
    ${JSON.stringify(ids.map((id) => GLOBALS[id]))}.forEach(function (key, index) {
      if (!root[key]) throw new Error('ngreact-islands: window.' + key + ' is missing. Load ' + ids[index] + ' before this script.');
    });
    root.ngReact = factory(root.angular, root.React, root.ReactDOM);
  }
})(typeof self === 'undefined' ? this : self, function (angular, React, ReactDOM, client) {`;

const LOADER_END = 'return Object.assign(api.default, api);\n});';

const GLOBALS: Record<string, string> = { angular: 'angular', react: 'React', 'react-dom': 'ReactDOM' };

function scriptBuild(filename: string, entry: string, peers: string[]): Configuration {
  return {
    name: filename,
    mode: 'production',
    devtool: 'source-map',
    entry,
    target: ['web', 'es2017'],
    output: {
      path: path.resolve(__dirname, 'dist'),
      filename,
      devtoolNamespace: 'ngreact-islands',
      library: { type: 'var', name: 'api' },
    },
    externals: {
      ...Object.fromEntries(peers.map((id) => [id, GLOBALS[id]])),
      ...(peers.includes('react') && { 'react-dom/client': '(client || ReactDOM)' }),
    },
    resolve: { extensionAlias: { '.js': ['.ts', '.js'], '.cjs': ['.cts', '.cjs'] } },
    module: { rules: [{ test: /\.c?ts$/, loader: 'esbuild-loader', options: { loader: 'ts', target: 'es2017' } }] },
    optimization: { minimize: filename.includes('.min.'), sideEffects: false },
    performance: false,
    plugins: [
      new webpack.BannerPlugin({ raw: true, banner: loader(peers) }),
      new webpack.BannerPlugin({ raw: true, banner: LOADER_END, footer: true }),
    ],
  };
}

export default [
  scriptBuild('ngReact.js', './src/index.ts', Object.keys(GLOBALS)),
  scriptBuild('ngReact.min.js', './src/index.ts', Object.keys(GLOBALS)),
  scriptBuild('ngReact.react19.min.js', './src/script/withReact.ts', ['angular']),
];
