const path = require('node:path');
const { root } = require('../../scripts/run');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');
const { expectCounterWorks } = require('./counter');

describe('the script builds', () => {
  const browser = useBrowser();
  let server;
  beforeAll(async () => {
    server = await serve({
      '/blank': (_request, response) =>
        response.send('<!doctype html><div id="app"><counter count="count" on-add="add"></counter> {{ count }}</div>'),
      '/dist': path.join(root, 'dist'),
      '/app': path.join(__dirname, 'app'),
      '/': path.join(root, 'node_modules'),
    });
  });
  afterAll(() => server.close());

  const reactOf = (major) => [`/react${major}/umd/react.development`, `/react-dom${major}/umd/react-dom.development`];

  async function openWith(scripts) {
    const page = await browser.open(`${server.url}/blank`);
    for (const script of scripts) await page.addScriptTag({ url: `${script}.js` });
    return page;
  }

  async function expectGlobalsWork(scripts, react) {
    const page = await openWith(['/angular/angular', ...scripts]);
    await page.evaluate('import("/app/start.mjs").then(({ start }) => start(angular, React, ngReact.name))');
    await expectCounterWorks(page, react);
    return page;
  }

  for (const react of [16, 17, 18]) {
    for (const file of ['ngReact', 'ngReact.min']) {
      it(`run ${file}.js on the globals of React ${react}`, () =>
        expectGlobalsWork([...reactOf(react), `/dist/${file}`], react));
    }
  }

  it('carry React 19 and expose it', async () => {
    const page = await expectGlobalsWork(['/dist/ngReact.react19.min'], 19);
    expect(await page.evaluate('[typeof ReactDOM.createRoot, typeof ReactDOM.createPortal]')).toEqual([
      'function',
      'function',
    ]);
  });

  for (const file of ['ngReact', 'ngReact.min']) {
    it(`load ${file}.js through RequireJS`, async () => {
      const page = await openWith(['/requirejs/require']);
      const [react, reactDom] = reactOf(18);
      const paths = { react, 'react-dom': reactDom, angular: '/angular/angular', ngReact: `/dist/${file}` };
      await page.evaluate(`new Promise((resolve, reject) => {
        requirejs.config({ paths: ${JSON.stringify(paths)}, shim: { angular: { exports: 'angular' } } });
        requirejs(['angular', 'react', 'ngReact'], (angular, React, ngReact) =>
          import('/app/start.mjs').then(({ start }) => resolve(start(angular, React, ngReact.name)), reject), reject);
      })`);
      await expectCounterWorks(page, 18);
    });
  }

  it('say which script is missing', async () => {
    browser.allow(/is missing/);
    const page = await openWith(['/angular/angular']);
    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.addScriptTag({ url: '/dist/ngReact.js' })]);
    expect(error.message).toBe('ngreact-islands: window.React is missing. Load react before this script.');
  });
});
