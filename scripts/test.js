// Runs the browser specs on each row of the matrix, then the Node specs.
const { findChrome, findFirefox } = require('../test/support/findBrowser');
const { run } = require('./run');

/** Each row sets variables of karma.conf.js. */
const MATRIX = [
  { REACT: '19', ANGULARJS: '1.8' },
  { REACT: '19', ANGULARJS: '1.8', KARMA_BROWSER: 'firefox' },
  { REACT: '19', ANGULARJS: '1.5', BUILD: 'dist', JQUERY: 'on' },
  { REACT: '19', ANGULARJS: '1.8', INTERNALS: 'off' },
  { REACT: '18', ANGULARJS: '1.8', JQUERY: 'on' },
  { REACT: '19', ANGULARJS: '1.8', ZONE: 'on', SPECS: 'angular/' },
  { REACT: '17', ANGULARJS: '1.8' },
  { REACT: '16', ANGULARJS: '1.8' },
  { REACT: '16.8', ANGULARJS: '1.5' },
];

try {
  findChrome();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const failures = [];

function step(title, command, env) {
  console.log(`\n== ${title}`);
  if (!run(command, env)) failures.push(title);
}

for (const row of MATRIX) {
  const title = Object.entries(row)
    .map((pair) => pair.join('='))
    .join(' ');
  if (row.KARMA_BROWSER === 'firefox' && !findFirefox() && !process.env.CI)
    console.log(`\n== ${title}: no Firefox, skipped`);
  else step(title, 'karma start', row);
}
step('Node specs', 'jasmine --config=test/jasmine.json');

console.log(failures.length ? `\nFailed: ${failures.join('; ')}` : '\nEvery run passed.');
process.exit(failures.length ? 1 : 0);
