const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');

describe('beside UI-Router 0.x, islands and LocationRouter work', () => {
  const browser = useBrowser();
  let script;
  beforeAll(async () => (script = await bundle(path.join(__dirname, 'legacyPage.jsx'), 19, { minify: false })));

  for (const entry of ['', 'before', 'after']) {
    it(entry ? `and the entry, imported ${entry} it, says once what it needs` : 'with no error', async () => {
      const html =
        '<!doctype html><link rel="icon" href="data:,"><body>' +
        `<script>window.entry = '${entry}'</script><script src="/page.js"></script>`;
      const server = browser.keep(
        await serve({
          '/page.js': (_request, response) => response.type('js').send(script),
          '/shop': (_request, response) => response.send(html),
        }),
      );
      const page = await browser.open(`${server.url}/shop#!/item/1`);
      await page.getByRole('heading', { name: 'item 1' }).waitFor();
      await page.getByRole('link', { name: 'from /item/1' }).click();
      await page.getByRole('heading', { name: 'item 2' }).waitFor();
      expect(await page.evaluate(() => window.errors)).toEqual(
        entry ? [jasmine.stringMatching('needs @uirouter/angularjs 1')] : [],
      );
    });
  }
});
