const path = require('node:path');
const { launchBrowser } = require('../test/support/browser');
const { bundle } = require('../test/support/bundle');
const { serve } = require('../test/support/serve');

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** Takes the package from another built checkout, and its peers from this one. */
const takeFrom = (checkout) => ({
  name: 'other checkout',
  setup(build) {
    build.onResolve({ filter: /^ngreact-islands$/ }, () => ({ path: path.resolve(checkout, 'dist/esm/index.js') }));
    build.onResolve({ filter: /^angular$/ }, () => ({ path: require.resolve('angular') }));
  },
});

const bundlePage = ({ page, react, checkout }) =>
  bundle(path.join(__dirname, 'pages', page), react, { plugins: checkout ? [takeFrom(checkout)] : [] });

/** Goes through `plan` in a new page, and gives each work's values. */
async function takeTurn(browser, url, script, plan) {
  const page = await browser.newPage();
  const devtools = await page.context().newCDPSession(page);
  await page.exposeFunction('heapUsed', async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (entry) => entry.type() === 'error' && errors.push(entry.text()));
  await page.goto(url);
  await page.addScriptTag({ content: script });
  const taken = await page.evaluate(async (cycles) => {
    const values = {};
    for (const cycle of cycles) await window.cycles[cycle]?.((work, value) => (values[work] ??= []).push(value));
    return values;
  }, plan);
  // Or its collector would run beside the next entrant's turn.
  await page.context().close();
  if (errors.length) throw new Error(errors.join('\n'));
  return taken;
}

/**
 * A suite's `run`. In each round, every entrant has a turn at each of `plans`: a list of its page's cycles, run in a
 * new page. An entrant with `only` keeps to the cycles that match it.
 *
 * A turn gives one sample of each work: its mean. A median of short runs would leave out the garbage
 * collections that they cause, which a long run always has.
 */
exports.browserRounds =
  (...plans) =>
  async (entrants, rounds, record, cycles) => {
    const scripts = await Promise.all(entrants.map(bundlePage));
    // Isolation gives the page its finest timer.
    const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
    const server = await serve({ '/': (_request, response) => response.send('<!doctype html><body>') }, { headers });
    const browser = await launchBrowser(['--js-flags=--expose-gc']);
    try {
      for (let round = 0; round < rounds; round++) {
        console.error(`round ${round + 1} of ${rounds}`);
        for (const wholePlan of plans) {
          for (let turn = 0; turn < entrants.length; turn++) {
            const index = (turn + round) % entrants.length;
            const { name, only = /./ } = entrants[index];
            const plan = wholePlan.filter((cycle) => cycles.test(cycle) && only.test(cycle));
            if (plan.length === 0) continue;
            const taken = await takeTurn(browser, server.url, scripts[index], plan);
            for (const [work, values] of Object.entries(taken)) record(name, work, mean(values));
          }
        }
      }
      return `Chromium ${browser.version()}`;
    } finally {
      await browser.close();
      await server.close();
    }
  };
