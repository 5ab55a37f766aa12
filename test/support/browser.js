const { chromium } = require('playwright-core');
const { chromeFlags, findChrome } = require('./findBrowser');

const launchBrowser = (flags = []) =>
  chromium.launch({ executablePath: findChrome(), args: [...chromeFlags, ...flags] });

/**
 * Gives the specs of a `describe` a real browser. `open(url)` returns a Playwright page in the spec's
 * own context. A console error or warning fails the spec, unless `allow(pattern)` was called for it.
 */
function useBrowser() {
  let browser, context, problems, allowed;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser?.close());
  beforeEach(async () => {
    problems = [];
    allowed = [];
    context = await browser.newContext();
    context.setDefaultTimeout(20_000);
    context.on('weberror', (event) => problems.push(event.error().message));
    context.on('console', (entry) => {
      if (['error', 'warning'].includes(entry.type())) problems.push(entry.text());
    });
  });
  afterEach(async () => {
    await context.close();
    const unexpected = problems.filter((problem) => !allowed.some((pattern) => pattern.test(problem)));
    if (unexpected.length) fail(`Unexpected console output:\n${unexpected.join('\n')}`);
  });
  return {
    allow: (pattern) => allowed.push(pattern),
    async open(url) {
      const page = await context.newPage();
      await page.goto(url);
      return page;
    },
  };
}

module.exports = { launchBrowser, useBrowser };
