// Runs the Node specs, and the browser specs on each row of the matrix, two runs at a time.
const fs = require('node:fs');
const path = require('node:path');
const { findChrome, findFirefox } = require('../test/support/findBrowser');
const { capture, root } = require('./run');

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

const withFirefox = findFirefox() || process.env.CI;
if (!withFirefox) console.log('Firefox is not installed, so its run is left out.');

const nodeSpecs = (...folders) => ({
  title: `Node specs: ${folders.join(', ')}`,
  command: `jasmine --config=test/jasmine.json ${folders.map((folder) => `"test/${folder}/*.e2e.js"`).join(' ')}`,
});

const otherFolders = fs
  .readdirSync(path.join(root, 'test'), { recursive: true })
  .filter((file) => file.endsWith('.e2e.js'))
  .map(path.dirname)
  .filter((folder, index, all) => folder !== 'package' && all.indexOf(folder) === index);

// The longest go first.
const steps = [
  nodeSpecs('package'),
  nodeSpecs(...otherFolders),
  ...MATRIX.filter((row) => withFirefox || row.KARMA_BROWSER !== 'firefox').map((env) => ({
    title: Object.entries(env)
      .map((pair) => pair.join('='))
      .join(' '),
    command: 'karma start',
    env,
  })),
];

const totals = { passed: 0, failed: 0 };
const failures = [];

/** Adds up the closing line of Karma or Jasmine. */
function count(output) {
  const [, ran, failed = 0] = /Executed (\d+) of \d+(?:.*\((\d+) FAILED)?/.exec(output) ??
    /(\d+) specs?, (\d+) failure/.exec(output) ?? [0, 0];
  totals.passed += ran - failed;
  totals.failed += Number(failed);
}

async function work() {
  for (let step; (step = steps.shift());) {
    console.log(`Started ${step.title}`);
    const { passed, output } = await capture(step.command, step.env);
    console.log(`\n== ${step.title}\n${output}`);
    count(output);
    if (!passed) failures.push(step.title);
  }
}

void Promise.all([work(), work()]).then(() => {
  if (failures.length) console.log(`Failed: ${failures.join('; ')}`);
  console.log(`${totals.passed} passed, ${totals.failed} failed`);
  process.exitCode = failures.length ? 1 : 0;
});
