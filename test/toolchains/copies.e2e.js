const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { version } = require('../../package.json');
const { VERSION } = require('../../src/core/shared.ts');
const { tarball } = require('../package/project');
const { useBrowser } = require('../support/browser');
const { createApp } = require('./createApp');
const { openPage } = require('./page');

const ALIASES = ['ngreact', 'react2angular', 'angular2react'];

describe('copies of the packed package', () => {
  const browser = useBrowser();

  it('know each other by the version in package.json', () => expect(VERSION).toBe(version));

  for (const react of [16, 19]) {
    describe(`on React ${react}`, () => {
      let project;
      beforeAll(() => {
        const copies = [...ALIASES, 'other-version'].map((name) => `${name}@file:${tarball()}`);
        project = createApp(react, copies);
        fs.cpSync(path.join(__dirname, 'copies'), path.join(project, 'copies'), { recursive: true });
        const edited = path.join(project, 'node_modules/other-version/dist/esm/core/shared.js');
        fs.writeFileSync(edited, fs.readFileSync(edited, 'utf8').replace(`'${VERSION}'`, "'0.0.0-other'"));
      });

      /** Returns the names under which the package went into the bundle. */
      async function build(entry) {
        const options = { absWorkingDir: project, entryPoints: [entry], outfile: 'out.js' };
        const { metafile } = await esbuild.build({ ...options, bundle: true, metafile: true });
        const files = Object.keys(metafile.inputs).filter((file) => file.endsWith('/core/shared.js'));
        return files.map((file) => file.split('/')[1]);
      }

      for (const [entry, how] of [
        ['copies/main.js', ''],
        ['copies/proxiedMain.js', ', behind a new Proxy for each module'],
      ]) {
        it(`act as one under four names${how}: one wrapper, and hooks across them`, async () => {
          expect(await build(entry)).toEqual(jasmine.arrayWithExactContents([...ALIASES, 'ngreact-islands']));
          const html =
            '<react-component name="First"></react-component><second-island></second-island><third-island></third-island>';
          const page = await openPage(browser, project, ['out.js'], html);
          await page.getByText('badge').nth(2).waitFor();
          expect(await page.locator('p').allTextContents()).toEqual(
            ['first', 'second', 'third'].map((name) => `${name}, wrapper 1, kg, here, badge`),
          );
          expect(await page.evaluate('seen.wrappers')).toBe(1);
        });
      }

      for (const order of [
        ['own', 'other'],
        ['other', 'own'],
      ]) {
        it(`warn of another version, and unmount at a $destroy() outside a digest: ${order.join(', ')}`, async () => {
          const warning = /two copies of this package differ in their version/;
          browser.allow(warning);
          await build('copies/versions.js');
          const islands = order.map((name) => `<${name}-island></${name}-island>`).join('');
          const page = await openPage(browser, project, ['out.js'], `<div ng-controller="Page">${islands}</div>`);
          expect(await page.textContent('#app')).toBe(`${order.join(' ')} `);
          expect((await page.consoleMessages()).map((entry) => entry.text())).toContain(
            jasmine.stringMatching(warning),
          );
          expect(await page.evaluate('pageScope.$destroy(), [...unmounted].sort()')).toEqual(['other', 'own']);
        });
      }
    });
  }
});
