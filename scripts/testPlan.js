// What the tests consist of. Long runs come before short ones, so that the two lanes end together.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('./run');

/** Each row sets variables of karma.conf.js. */
const NEWEST = { REACT: '19', ANGULARJS: '1.8' };
/** Comparisons are slow, so they run on the newest and the oldest versions only. */
const NO_COMPARISONS = '^(?!./testing/)';
const OTHER_ROWS = [
  { ...NEWEST, KARMA_BROWSER: 'firefox', SPECS: NO_COMPARISONS },
  { REACT: '19', ANGULARJS: '1.5', BUILD: 'dist', JQUERY: 'on', SPECS: NO_COMPARISONS },
  { ...NEWEST, INTERNALS: 'off', SPECS: NO_COMPARISONS },
  { REACT: '18', ANGULARJS: '1.8', JQUERY: 'on', SPECS: NO_COMPARISONS },
  { REACT: '16.8', ANGULARJS: '1.5' },
  // These two lie between full rows, and run what depends on React's timing and events, or runs on them alone.
  { REACT: '17', ANGULARJS: '1.8', SPECS: 'core/|scheduling/|react-router/' },
  { REACT: '16', ANGULARJS: '1.8', SPECS: 'core/|scheduling/|peers|differential|animations|sharedRoot' },
  { ...NEWEST, ZONE: 'on', SPECS: 'angular/' },
  // Only the two directives serve these.
  { REACT: '18', ANGULARJS: '1.4', SPECS: 'peers|directives/react[CD]|bindAttribute|callbacks|watch/' },
  { REACT: '16', ANGULARJS: '1.3', SPECS: 'peers|directives/react[CD]|bindAttribute|callbacks|watch/' },
];

/** The folders and files of `test` that `npm test` runs. Any other Node spec belongs to the rest. */
const MAIN_NODE_SPECS = [
  'remote',
  'cli',
  'docs',
  'federation',
  'frames',
  'routing',
  'source',
  'package/scripts.e2e.js',
  'package/sourceMaps.e2e.js',
  'package/server.e2e.js',
  'package/size.e2e.js',
];

/** Each of these spends minutes on other people's toolchains. They would take CI past half an hour, so only `all` has them. */
const RELEASE_SPECS = ['package/angularCli.e2e.js', 'package/peers.e2e.js', 'toolchains/bundlers.e2e.js'];

const specFiles = fs
  .readdirSync(path.join(root, 'test'), { recursive: true })
  .map((file) => file.replaceAll(path.sep, '/'))
  .filter((file) => file.endsWith('.e2e.js') && !file.includes('node_modules/'));

function specsOf(name) {
  const files = specFiles.filter((file) => file === name || file.startsWith(`${name}/`));
  if (!files.length) throw new Error(`test/${name} has no Node specs. Correct its name in scripts/testPlan.js.`);
  return files;
}

const nodeRun = (name) => ({
  title: `test/${name}`,
  command: ['jasmine --config=test/jasmine.json', ...specsOf(name).map((file) => `"test/${file}"`)].join(' '),
});

const karmaRun = (env) => ({
  title: `Karma ${Object.entries(env)
    .map((pair) => pair.join('='))
    .join(' ')}`,
  command: 'karma start',
  env,
});

const mainFiles = MAIN_NODE_SPECS.flatMap(specsOf);
const main = [karmaRun(NEWEST), ...MAIN_NODE_SPECS.map(nodeRun)];
const otherFiles = specFiles.filter(
  (file) => ![...mainFiles, ...RELEASE_SPECS].includes(file) && !file.startsWith('examples/'),
);
// The examples are one run, since they share a build of the gallery.
const rest = [nodeRun('examples'), ...otherFiles.map(nodeRun), ...OTHER_ROWS.map(karmaRun)];

module.exports = { main, rest, all: [...main, ...RELEASE_SPECS.map(nodeRun), ...rest] };
