const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../../scripts/run');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');
const { createProject, sh, tarball } = require('./project');

const { ANGULAR = '21' } = process.env;

/** The TypeScript that each major's build asks for. */
const TYPESCRIPT = { 19: '5.8', 20: '5.9', 21: '5.9', 22: '6.0' };

const example = path.join(root, 'examples/angular-cli');

describe(`the Angular CLI example on Angular ${ANGULAR}`, () => {
  const browser = useBrowser();
  let project;

  const edit = (file, change) =>
    fs.writeFileSync(path.join(project, file), change(fs.readFileSync(path.join(project, file), 'utf8')));

  beforeAll(() => {
    const { dependencies, devDependencies } = require(path.join(example, 'package.json'));
    const angular = Object.keys({ ...dependencies, ...devDependencies }).filter((name) => name.startsWith('@angular/'));
    // Before 21, an app runs on zone.js unless it asks not to.
    const zone = ANGULAR < 21 ? ['zone.js@0.15'] : [];
    project = createProject(
      'angular',
      [tarball(), ...angular.map((name) => `${name}@${ANGULAR}`), `typescript@${TYPESCRIPT[ANGULAR]}`, ...zone],
      example,
    );
    if (zone.length) edit('src/main.ts', (source) => `import 'zone.js';\n${source}`);
    sh('npx --no-install ng build', project);
  });

  it('is built ahead of time, with no compiler and no AngularJS', () => {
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
    expect([ofCompiler, 'ɵɵngDeclareComponent', '$$postDigest'].filter((text) => code.includes(text))).toEqual([]);
  });

  it('runs', async () => {
    const server = browser.keep(await serve({ '/': path.join(project, 'dist/browser') }));
    const page = await browser.open(server.url);
    await page.getByRole('button', { name: 'More than 1' }).click();
    await page.getByRole('textbox').focus();
    await page.keyboard.press('Home');
    await page.keyboard.type('Big ');
    await page.locator('section #summary', { hasText: 'Big Shed: 2' }).waitFor();
    await page.getByRole('button', { name: 'Clear 2 bolts' }).click();
    await page.getByRole('button', { name: 'More than 0' }).waitFor();
    expect(await page.getAttribute('app-root', 'ng-version')).toMatch(`^${ANGULAR}\\.`);
  });

  it('does not compile with a prop of the wrong type', () => {
    edit('src/app.ts', (source) => source.replace("title: 'Order'", 'title: 3'));
    expect(() => sh('npx --no-install ngc --noEmit', project)).toThrowError(
      /app\.ts.*'number' is not assignable to type 'string'/,
    );
  });
});
