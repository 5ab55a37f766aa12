const { chromium } = require('playwright-core');
const { chromeFlags, findChrome } = require('./findBrowser');

const launchBrowser = (flags = []) =>
  chromium.launch({ executablePath: findChrome(), args: [...chromeFlags, ...flags] });

/**
 * Gives the specs of a `describe` a real browser. `open(url)` returns a Playwright page in the spec's
 * own context. A console error or warning fails the spec, unless `allow(pattern)` was called for it.
 *
 * `keep(server)` returns a spec's own server, and closes it after the pages. A spec must not close it sooner:
 * a page that is still open may ask for more, such as its icon, and the browser logs the refusal.
 */
function useBrowser() {
  let browser, context, problems, allowed, servers;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser?.close());
  beforeEach(async () => {
    problems = [];
    allowed = [];
    servers = [];
    context = await browser.newContext();
    context.setDefaultTimeout(20_000);
    context.on('weberror', (event) => problems.push({ text: event.error().message, url: event.page()?.url() }));
    context.on('console', (entry) => {
      if (['error', 'warning'].includes(entry.type())) problems.push({ text: entry.text(), url: entry.location().url });
    });
  });
  afterEach(async () => {
    await context.close();
    await Promise.all(servers.map((server) => server.close()));
    const unexpected = problems.filter(({ text }) => !allowed.some((pattern) => pattern.test(text)));
    for (const { text, url } of unexpected) fail(`Unexpected console output from ${url}:\n${text}`);
  });
  return {
    allow: (pattern) => allowed.push(pattern),
    keep(server) {
      servers.push(server);
      return server;
    },
    async open(url) {
      const page = await context.newPage();
      await page.goto(url);
      return page;
    },
  };
}

module.exports = { launchBrowser, useBrowser };
