const path = require('node:path');
const { launchBrowser } = require('../test/support/browser');
const { bundle } = require('../test/support/bundle');
const { serve } = require('../test/support/serve');

/** Runs the page's `measure` once, in a new context, and returns its `[work, value]` samples. */
async function measure(browser, url, script) {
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
  const samples = await page.evaluate(async () => {
    const taken = [];
    await window.measure((work, value) => taken.push([work, value]));
    return taken;
  });
  await page.close();
  if (errors.length) throw new Error(errors.join('\n'));
  return samples;
}

/** Runs every entrant in each round, in an order that rotates, and passes each sample to `record`. */
exports.browserRounds = async (entrants, rounds, record) => {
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
      for (let turn = 0; turn < entrants.length; turn++) {
        const index = (turn + round) % entrants.length;
        for (const [work, value] of await measure(browser, server.url, scripts[index]))
          record(entrants[index].name, work, value);
      }
    }
    return `Chromium ${browser.version()}`;
  } finally {
    await browser.close();
    await server.close();
  }
};
