const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');

describe('React Router beside an AngularJS router', () => {
  const browser = useBrowser();
  let script;
  beforeAll(async () => (script = await bundle(path.join(__dirname, 'page.jsx'), 19, { minify: false })));

  for (const router of ['UI-Router', 'ngRoute']) {
    for (const html5 of [false, true]) {
      it(`agrees with ${router} at every step, in ${html5 ? 'HTML5' : 'hashbang'} mode under a <base>`, async () => {
        const html =
          '<!doctype html><base href="/shop/"><link rel="icon" href="data:,"><body>' +
          `<script>window.setUp = ${JSON.stringify({ router, html5 })}</script><script src="/page.js"></script>`;
        const server = browser.keep(
          await serve({
            '/page.js': (_request, response) => response.type('js').send(script),
            '/shop': (_request, response) => response.send(html),
          }),
        );
        const base = `${server.url}/shop${html5 ? '' : '/#!'}`;
        const page = await browser.open(`${base}/old`);
        const entriesAtStart = await page.evaluate(() => history.length);
        const click = (name) => page.getByRole('link', { name, exact: true }).click();
        async function expectAt(url, heading, entries) {
          await page.getByRole('heading', { name: heading, exact: true }).waitFor();
          expect([
            page.url(),
            await page.getByRole('heading').count(),
            (await page.evaluate(() => history.length)) - entriesAtStart,
          ]).toEqual([base + url, 1, entries]);
        }

        const sales = ['/reports/sales?year=2026#top', 'report sales?year=2026#top'];
        await expectAt('/old', 'old', 0);
        await click('React to React');
        await expectAt(...sales, 1);
        await click('AngularJS to item');
        await expectAt('/item/7', 'item 7', 2);
        await page.reload();
        await expectAt('/item/7', 'item 7', 2);
        await click('AngularJS to React');
        await expectAt('/reports/stock', 'report stock', 3);
        await click('React replaces');
        await expectAt('/reports/costs', 'report costs!', 3);
        await click('React to locked');
        await expectAt('/reports/costs', 'report costs!', 3);
        await click('React to old');
        await expectAt('/old', 'old', 4);
        await page.goBack();
        await expectAt('/reports/costs', html5 ? 'report costs!' : 'report costs', 4);
        await page.goBack();
        await expectAt('/item/7', 'item 7', 4);
        await page.goBack();
        await expectAt(...sales, 4);
        await page.reload();
        await expectAt(...sales, 4);
        await page.goForward();
        await expectAt('/item/7', 'item 7', 4);
      });
    }
  }
});
