const esbuild = require('esbuild');
const { useBrowser } = require('../support/browser');
const { createApp } = require('./createApp');
const { openPage } = require('./page');

const ADVICE = /React 16\.8 or later is needed, and this is 15\.\d+\.\d+\. Install react@16 and react-dom@16/;

describe('the packed package on React 15', () => {
  const browser = useBrowser();
  let project;
  // Yarn only warns of the peer range, and so does npm with this flag.
  beforeAll(() => (project = createApp(15, ['--legacy-peer-deps'])));

  const bundle = (options) => esbuild.build({ absWorkingDir: project, bundle: true, outfile: 'out.js', ...options });

  /** Any other error fails the spec, as does an AngularJS app that did not start. */
  async function expectAdvice(scripts) {
    browser.allow(ADVICE);
    // A bundler's interop reads every export of React, two of which warn.
    browser.allow(/via the main React package is deprecated/);
    const page = await openPage(browser, project, scripts);
    expect((await page.consoleMessages()).map((entry) => entry.text())).toContain(jasmine.stringMatching(ADVICE));
    expect(await page.textContent('output')).toBe('0');
  }

  for (const [format, id] of [
    ['ES modules', 'ngreact-islands'],
    ['CommonJS', './node_modules/ngreact-islands/dist/main.js'],
  ]) {
    it(`says what to install, in a bundle of its ${format}`, async () => {
      const contents = `import { start } from './app/start.js';
        start(require('angular'), require('react'), require('${id}').name);`;
      await bundle({ stdin: { contents, resolveDir: project } });
      await expectAdvice(['out.js']);
    });
  }

  it('says what to install, from a script tag', async () => {
    const contents = "import { start } from './app/start.js'; start(angular, React, ngReact.name);";
    await bundle({ stdin: { contents, resolveDir: project } });
    const files = ['angular/angular', 'react/dist/react', 'react-dom/dist/react-dom', 'ngreact-islands/ngReact.min'];
    await expectAdvice([...files.map((file) => `node_modules/${file}.js`), 'out.js']);
  });
});
