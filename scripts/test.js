// Runs a part of testPlan.js, two runs at a time: `node scripts/test.js main`, `rest` or `all`.
const { findChrome, findFirefox } = require('../test/support/findBrowser');
const { capture } = require('./run');
const plan = require('./testPlan');

const HEARTBEAT_MS = 20_000;

const secondsSince = (time) => Math.round((Date.now() - time) / 1000);

function chooseRuns(part) {
  if (!Object.hasOwn(plan, part)) throw new Error(`Name a part of the tests: ${Object.keys(plan).join(', ')}.`);
  findChrome();
  const runs = plan[part].filter(({ env }) => env?.KARMA_BROWSER !== 'firefox' || process.env.CI || findFirefox());
  if (runs.length < plan[part].length) console.log('Firefox is not installed, so its run is left out.');
  return runs;
}

/** Reads the closing line of Karma or Jasmine. A run that fails outside any spec counts as one failure. */
function countSpecs({ passed, output }) {
  const [, ran = 0, failed = 0] =
    /Executed (\d+) of \d+(?:.*\((\d+) FAILED)?/.exec(output) ?? /(\d+) specs?, (\d+) failure/.exec(output) ?? [];
  return { passed: ran - failed, failed: Math.max(failed, passed ? 0 : 1) };
}

async function test(runs) {
  const start = Date.now();
  const waiting = [...runs];
  const running = new Set();
  const results = [];
  const report = (text) => console.log(`[${results.length}/${runs.length}, ${secondsSince(start)} s] ${text}`);

  async function lane() {
    while (waiting.length) {
      const { title, command, env } = waiting.shift();
      const runStart = Date.now();
      running.add(title);
      report(`Started ${title}`);
      const outcome = await capture(command, env);
      const { passed, failed } = countSpecs(outcome);
      running.delete(title);
      results.push({ title, passed, failed });
      report(`${failed ? 'FAILED' : 'Passed'} ${title} in ${secondsSince(runStart)} s`);
      console.log(`${outcome.output.trim().replace(/^/gm, '    ')}\n`);
    }
  }

  const heartbeat = setInterval(() => report(`Running ${[...running].join(' and ')}`), HEARTBEAT_MS);
  await Promise.all([lane(), lane()]);
  clearInterval(heartbeat);

  const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
  for (const { title } of results.filter(({ failed }) => failed)) console.log(`Failed: ${title}`);
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  process.exitCode = total('failed') ? 1 : 0;
}

try {
  void test(chooseRuns(process.argv[2]));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
