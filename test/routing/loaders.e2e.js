const path = require('node:path');
const esbuild = require('esbuild');
const { root } = require('../../scripts/run');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');

describe('a router on $location', () => {
  const browser = useBrowser();
  let script;
  beforeAll(async () => (script = await bundle(path.join(__dirname, 'loadersPage.jsx'), 19, { minify: false })));

  for (const router of ['LocationRouter', 'createLocationRouter', 'TanStack Router']) {
    for (const html5 of [false, true]) {
      it(`follows every kind of link as ${router}, in ${html5 ? 'HTML5' : 'hashbang'} mode under a <base>`, async () => {
        const head = '<!doctype html><base href="/shop/"><link rel="icon" href="data:,"><body>';
        const scripts = `<script>window.setUp = ${JSON.stringify({ router, html5 })}</script><script src="/page.js"></script>`;
        const server = browser.keep(
          await serve({
            '/page.js': (_request, response) => response.type('js').send(script),
            '/shop': (_request, response) => response.send(head + scripts),
            '/help': (_request, response) => response.send(`${head}<h1>help</h1>`),
          }),
        );
        const base = `${server.url}/shop${html5 ? '' : '/#!'}/tags/`;
        const page = await browser.open(`${base}home`);
        const entriesAtStart = await page.evaluate(() => history.length);
        const click = (name) => page.getByRole('link', { name, exact: true }).click();
        /** Gives the location's key. */
        async function expectAt(name, entries) {
          const key = await page.getByRole('heading', { name, exact: true }).getAttribute('data-key');
          const added = (await page.evaluate(() => history.length)) - entriesAtStart;
          expect([page.url(), added]).toEqual([base + encodeURIComponent(name), entries]);
          return key;
        }

        await expectAt('home', 0);
        await click('plain');
        const bolts = await expectAt('bolts', 1);
        await click('AngularJS');
        const pins = await expectAt('pins', 2);
        await click('absolute');
        await expectAt('nuts', 3);
        const loaded = router === 'LocationRouter' ? [] : ['home', 'bolts', 'pins', 'nuts'];
        expect(await page.evaluate(() => window.loads)).toEqual(loaded);
        await page.goBack();
        expect(await expectAt('pins', 3)).toBe(pins);
        await page.goBack();
        expect([await expectAt('bolts', 3), bolts === pins]).toEqual([bolts, false]);
        await click('percent');
        await expectAt('50%', 2);
        await click('locked');
        await expectAt('50%', 2);
        await click('moved');
        await expectAt('new', 3);
        await page.reload();
        await expectAt('new', 3);
        if (!html5) return;
        await click('outside');
        await page.waitForURL(`${server.url}/help`);
      });
    }
  }
});

describe('what the entries import from React Router', () => {
  function importsOf(entry) {
    const options = { bundle: true, format: 'esm', packages: 'external', write: false };
    const [{ text }] = esbuild.buildSync({ ...options, entryPoints: [path.join(root, 'dist/esm', entry)] }).outputFiles;
    return [...text.matchAll(/import ([^;]+) from "react-router"/g)].map(([, names]) => names).sort();
  }

  it('is by name only what 6.0 has', () =>
    expect(importsOf('react-router/index.js')).toEqual([
      '* as reactRouter',
      '{ Router, UNSAFE_LocationContext, UNSAFE_RouteContext }',
    ]));

  it('is nothing for the history alone', () => expect(importsOf('react-router/history/index.js')).toEqual([]));
});
