const path = require('node:path');
const { launchBrowser } = require('../test/support/browser');
const { bundle } = require('../test/support/bundle');
const { serve } = require('../test/support/serve');

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** Opens the entrant's page, and returns a function that runs one of its cycles and gives the samples. */
async function openPage(browser, url, script) {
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
  return async (cycle) => {
    const samples = await page.evaluate(async (name) => {
      const taken = [];
      await window.cycles[name]?.((work, value) => taken.push([work, value]));
      return taken;
    }, cycle);
    if (errors.length) throw new Error(errors.join('\n'));
    return samples;
  };
}

/**
 * A suite's `run`. Each round opens new pages and goes through `plan`, a list of their cycles. All
 * entrants take turns at each, so that a slow spell of the machine hits them alike.
 *
 * A round gives one sample of each work: its mean. A median of short runs would leave out the garbage
 * collections that they cause, which a long run always has.
 */
exports.browserRounds = (plan) => async (entrants, rounds, record) => {
  const scripts = await Promise.all(
    entrants.map(({ page, react }) => bundle(path.join(__dirname, 'pages', page), react)),
  );
  // Isolation gives the page its finest timer.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  const server = await serve({ '/': (_request, response) => response.send('<!doctype html><body>') }, { headers });
  const browser = await launchBrowser(['--js-flags=--expose-gc']);
  try {
    for (let round = 0; round < rounds; round++) {
      console.error(`round ${round + 1} of ${rounds}`);
      const pages = await Promise.all(scripts.map((script) => openPage(browser, server.url, script)));
      const taken = entrants.map(() => ({}));
      for (const [step, cycle] of plan.entries()) {
        for (let turn = 0; turn < entrants.length; turn++) {
          const index = (turn + step + round) % entrants.length;
          for (const [work, value] of await pages[index](cycle)) (taken[index][work] ??= []).push(value);
        }
      }
      entrants.forEach(({ name }, index) => {
        for (const [work, values] of Object.entries(taken[index])) record(name, work, mean(values));
      });
      await Promise.all(browser.contexts().map((context) => context.close()));
    }
    return `Chromium ${browser.version()}`;
  } finally {
    await browser.close();
    await server.close();
  }
};
