const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../../scripts/run');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');
const { createProject, sh, tarball } = require('./project');

const { ANGULAR = '21', LIBRARIES } = process.env;

/** The TypeScript that each major's build asks for. */
const TYPESCRIPT = { 17: '5.4', 18: '5.5', 19: '5.8', 20: '5.9', 21: '5.9', 22: '6.0' };

const example = path.join(root, 'examples/angular-cli');
const manifest = require(path.join(example, 'package.json'));

/** Angular 17 has the same builder in another package. */
const BUILDER = ANGULAR < 18 ? '@angular-devkit/build-angular' : '@angular/build';
/** Before 21, an app runs on zone.js unless it asks not to. */
const HAS_ZONE = ANGULAR < 21;

/** A package that the example needs, in the version for this Angular. */
function forThisAngular([name, range]) {
  if (name.startsWith('@angular/')) return `${name.replace('@angular/build', BUILDER)}@${ANGULAR}`;
  return `${name}@${name === 'typescript' ? TYPESCRIPT[ANGULAR] : range}`;
}

const PACKAGES = [
  ...Object.entries({ ...manifest.dependencies, ...manifest.devDependencies }).map(forThisAngular),
  ...(HAS_ZONE ? [ANGULAR < 19 ? 'zone.js@0.14' : 'zone.js@0.15'] : []),
  ...(LIBRARIES ? ['@mui/material@9', '@emotion/react@11', '@emotion/styled@11', 'react-select@5'] : []),
];

const USE_LIBRARIES = `
import { Autocomplete, Button, TextField } from '@mui/material';
import Select from 'react-select';
Object.assign(globalThis, { Autocomplete, Button, Select, TextField });
`;

/** The commands of the set-up page, but for the installs, which name no versions. */
const SET_UP = fs
  .readFileSync(path.join(root, 'docs/angular-setup.md'), 'utf8')
  .match(/```sh\n([^]*?)```/)[1]
  .replace(/^npm install .*\n/gm, '');

describe(`the Angular CLI example on Angular ${ANGULAR}`, () => {
  const browser = useBrowser();
  let project;
  let buildLog;

  const edit = (file, change) =>
    fs.writeFileSync(path.join(project, file), change(fs.readFileSync(path.join(project, file), 'utf8')));

  /** Takes the example's own settings back to those of `ng new`. */
  function undoSetUp() {
    edit('tsconfig.json', (text) => text.replace('"jsx": "react-jsx",', ''));
    edit('angular.json', (text) => {
      const workspace = JSON.parse(text);
      const { options, configurations } = workspace.projects.app.architect.build;
      delete options.allowedCommonJsDependencies;
      configurations.production.budgets = [{ type: 'initial', maximumWarning: '500kB', maximumError: '1MB' }];
      return JSON.stringify(workspace);
    });
  }

  /** The page as the server made it. Its scripts are there, but of a type that does not run. */
  async function openWithoutScripts() {
    const folder = path.join(project, 'dist/browser');
    const html = fs.readFileSync(path.join(folder, 'index.html'), 'utf8').replaceAll('type="module"', 'type="held"');
    const server = browser.keep(await serve({ '/held': (_request, response) => response.send(html), '/': folder }));
    return browser.open(`${server.url}/held`);
  }

  async function startScripts(page) {
    for (const script of await page.$$('script[type=held]')) {
      await page.addScriptTag({ url: await script.getAttribute('src'), type: 'module' });
    }
    await page.getByRole('button', { name: 'Clear 1 bolts' }).waitFor();
  }

  beforeAll(() => {
    project = createProject('angular', [tarball(), ...PACKAGES]);
    for (const name of ['src', 'angular.json', 'tsconfig.json']) {
      fs.cpSync(path.join(example, name), path.join(project, name), { recursive: true });
    }
    edit('angular.json', (text) => text.replaceAll('@angular/build', BUILDER));
    if (HAS_ZONE) edit('angular.json', (text) => text.replace('"aot"', '"polyfills": ["zone.js"], $&'));
    if (LIBRARIES) edit('src/config.ts', (source) => source + USE_LIBRARIES);
    // Angular 17 has no context for a server's bootstrap.
    if (ANGULAR < 18)
      edit('src/main.server.ts', (source) => source.replace(/(, type |context: )BootstrapContext|, context/g, ''));
    undoSetUp();
    sh(`set -e\n${SET_UP}`, project);
    buildLog = sh('npx --no-install ng build 2>&1', project);
  });

  it('builds with no warning, set up as the docs say', () => {
    expect(buildLog).toContain('Initial total');
    expect(buildLog).not.toMatch(/warning/i);
  });

  it('is built ahead of time, with no compiler, no AngularJS and no server renderer', () => {
    const folder = path.join(project, 'dist/browser');
    const code = fs
      .readdirSync(folder)
      .map((file) => fs.readFileSync(path.join(folder, file), 'utf8'))
      .join();
    // Only the compiler's template parser has these words.
    const ofCompiler = 'Unexpected closing tag';
    expect(
      fs
        .readFileSync(path.join(project, 'node_modules/@angular/compiler/fesm2022/compiler.mjs'), 'utf8')
        .includes(ofCompiler),
    ).toBe(true);
    expect(
      [ofCompiler, 'ɵɵngDeclareComponent', '$$postDigest', 'renderToString'].filter((text) => code.includes(text)),
    ).toEqual([]);
  });

  it('shows its islands before any script, and the same once they are alive', async () => {
    const page = await openWithoutScripts();
    const read = () => Promise.all([page.innerText('section'), page.locator('section').boundingBox()]);
    const before = await read();
    expect(before[0].replace(/\s+/g, ' ')).toBe(
      'Order: Open Sent within a week Shed: 1 More than 1A dozen more $0.25 Send',
    );
    expect(await page.inputValue('input')).toBe('Shed');
    const summary = await page.$('#summary');
    await startScripts(page);
    expect(await read()).toEqual(before);
    expect(await summary.evaluate((element) => element.isConnected)).toBe(true);
  });

  it('runs', async () => {
    const page = await openWithoutScripts();
    await startScripts(page);
    await page.getByRole('button', { name: 'More than 1' }).click();
    await page.getByRole('textbox').focus();
    await page.keyboard.press('Home');
    await page.keyboard.type('Big ');
    await page.locator('section #summary', { hasText: 'Big Shed: 2' }).waitFor();
    await page.getByRole('button', { name: 'Clear 2 bolts' }).click();
    await page.getByRole('button', { name: 'More than 0' }).waitFor();
    await page.locator('header', { hasText: 'Sent within a week' }).waitFor();
    await page.getByRole('button', { name: 'A dozen more' }).click();
    await page.locator('footer', { hasText: '$3.00' }).waitFor();
    await page.locator('#summary', { hasText: 'Big Shed: 12' }).waitFor();
    await page.getByRole('button', { name: 'Send' }).click();
    await page.getByRole('heading', { name: 'Order: Sent' }).waitFor();
    expect(await page.getAttribute('app-root', 'ng-version')).toMatch(`^${ANGULAR}\\.`);
  });

  it('does not compile with a prop of the wrong type', () => {
    edit('src/app.ts', (source) => source.replace("title: 'Order'", 'title: 3'));
    expect(() => sh('npx --no-install ngc --noEmit', project)).toThrowError(
      /app\.ts.*'number' is not assignable to type 'string'/,
    );
  });
});
