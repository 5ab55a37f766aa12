// One run of the browser specs. scripts/testPlan.js sets these variables for each row of its matrix.
const path = require('node:path');
const webpack = require('webpack');
const { chromeFlags, findChrome, findFirefox } = require('./test/support/findBrowser');

const {
  REACT = '19', // 16.8, 16, 17, 18 or 19
  ANGULARJS = '1.8', // 1.3, 1.4, 1.5 or 1.8
  KARMA_BROWSER = 'chrome', // or firefox
  JQUERY = '', // "on" loads it before AngularJS
  INTERNALS = 'on', // "off" keeps to React's public API
  BUILD = 'source', // "dist" runs the built package on production React
  ZONE = '', // "on" loads zone.js, and runs Angular with it
  SPECS = '', // a pattern for the spec files to run
  SEEDS = '', // the differential test's, such as 7 or 1-50
} = process.env;

const local = (file) => path.join(__dirname, file);
const installed = (name) => local(`node_modules/${name}`);
const reactSuffix = REACT === '19' ? '' : REACT.replace('.', '');
const angularSuffix = ANGULARJS === '1.8' ? '' : ANGULARJS.replace('.', '');

const alias = {
  react: installed(`react${reactSuffix}`),
  'react-dom': installed(`react-dom${reactSuffix}`),
  angular: installed(`angular${angularSuffix}`),
  'angular-mocks': installed(`angular-mocks${angularSuffix}`),
  'angular-animate': installed(`angular-animate${angularSuffix}`),
  'angular-route': installed(`angular-route${angularSuffix && '15'}`),
  // React Router 7 needs React 18, and 6 gets its turn on the others: 6.4 has the first data router.
  ...(REACT !== '19' && { 'react-router$': installed(REACT === '17' ? 'react-router64' : 'react-router6') }),
  'ngreact-islands': local(BUILD === 'dist' ? 'dist/esm' : 'src'),
};

// Given outright, since tsconfig.json leaves the specs out.
const tsconfigRaw = require('./tsconfig.json');

module.exports = (config) => {
  if (KARMA_BROWSER === 'firefox') process.env.FIREFOX_BIN = findFirefox();
  else process.env.CHROME_BIN = findChrome();

  config.set({
    frameworks: ['jasmine', 'webpack'],
    files: [
      ...(ZONE ? [installed('zone.js/bundles/zone.umd.js')] : []),
      ...(JQUERY ? [installed('jquery/dist/jquery.js')] : []),
      { pattern: 'test/karma/index.js', watched: false },
    ],
    preprocessors: { 'test/karma/index.js': ['webpack'] },
    browsers: [KARMA_BROWSER === 'firefox' ? 'Gecko' : 'Blink'],
    customLaunchers: {
      Blink: { base: 'ChromeHeadless', flags: [...chromeFlags, '--js-flags=--expose-gc'] },
      Gecko: { base: 'FirefoxHeadless', prefs: { 'focusmanager.testmode': true } },
    },
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    singleRun: true,
    reporters: ['dots'],
    logLevel: config.LOG_WARN,
    browserNoActivityTimeout: 120_000,
    browserDisconnectTimeout: 30_000,
    pingTimeout: 60_000,
    client: { jasmine: { seed: 1, failSpecWithNoExpectations: true, timeoutInterval: 60_000 } },
    webpack: {
      mode: 'none',
      devtool: false,
      stats: 'errors-warnings',
      resolve: {
        alias,
        extensions: ['.ts', '.tsx', '.js'],
        extensionAlias: { '.js': ['.ts', '.tsx', '.js'], '.cjs': ['.cts', '.cjs'] },
      },
      module: {
        rules: [
          { test: /\.c?ts$/, loader: 'esbuild-loader', options: { loader: 'ts', target: 'es2022', tsconfigRaw } },
          { test: /\.tsx$/, loader: 'esbuild-loader', options: { loader: 'tsx', target: 'es2022', tsconfigRaw } },
          ...require('./test/peers/rules'),
        ],
      },
      ignoreWarnings: [/Can't resolve 'react-dom\/client'/],
      plugins: [
        new webpack.DefinePlugin({
          'process.env.NODE_ENV': JSON.stringify(BUILD === 'dist' ? 'production' : 'development'),
          RUN: JSON.stringify({ REACT, ANGULARJS, JQUERY, INTERNALS, ZONE, BUILD, SPECS, SEEDS }),
        }),
      ],
    },
  });
};
