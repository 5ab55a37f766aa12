const path = require('node:path');
const { root } = require('../../scripts/run');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');

const style = (name) => `<link rel="stylesheet" href="/modules/${name}/dist/css/bootstrap.css">`;
const script = (file) => `<script src="/modules/${file}"></script>`;

const HEADS = {
  $uibModal: style('bootstrap3'),
  'Bootstrap 3': style('bootstrap3') + script('jquery/dist/jquery.js') + script('bootstrap3/js/modal.js'),
  'Bootstrap 5': style('bootstrap') + script('bootstrap/dist/js/bootstrap.bundle.js'),
};

describe('a dialog and a modal, under a real keyboard and mouse', () => {
  const browser = useBrowser();
  let code;
  beforeAll(async () => (code = await bundle(path.join(__dirname, 'page.jsx'), 19)));

  async function open(modal, dialog) {
    const html = `<!doctype html><link rel="icon" href="data:,">${HEADS[modal]}<body>
      <button id="modal" onclick="openModal()">Modal</button><button id="dialog" onclick="openDialog()">Dialog</button>
      <script src="/page.js"></script>`;
    const server = browser.keep(
      await serve({
        '/modules': path.join(root, 'node_modules'),
        '/page.js': (_request, response) => response.type('js').send(code),
        '/stack': (_request, response) => response.send(html),
      }),
    );
    return browser.open(`${server.url}/stack?${new URLSearchParams({ modal, dialog })}`);
  }

  const focused = (page) => page.evaluate(() => document.activeElement.id);

  async function use(page, layer) {
    await page.click(`#${layer}-first`);
    await page.keyboard.type('ab');
    await page.keyboard.press('Tab');
    await page.keyboard.type('c');
    await page.click(`#${layer}-count`);
    expect([
      await page.inputValue(`#${layer}-first`),
      await page.inputValue(`#${layer}-second`),
      await page.textContent(`#${layer}-count`),
    ]).toEqual(['ab', 'c', '1 clicks']);
  }

  async function escapeFrom(page, layer) {
    await page.keyboard.press('Escape');
    await page.locator(`#${layer}-first`).waitFor({ state: 'hidden' });
  }

  async function stack(page, lower, upper) {
    await page.click(`#${lower}`);
    await page.click(`#${lower}-opener`);
    await use(page, upper);
    await escapeFrom(page, upper);
    expect([await page.isVisible(`#${lower}-first`), await focused(page)]).toEqual([true, `${lower}-opener`]);
    await use(page, lower);
    await escapeFrom(page, lower);
  }

  for (const modal of Object.keys(HEADS)) {
    for (const dialog of [
      'a plain dialog',
      'a dialog that listens on the document',
      'a modal <dialog>',
      "MUI's dialog",
    ]) {
      it(`work with ${dialog} on ${modal}`, async () => stack(await open(modal, dialog), 'modal', 'dialog'));
    }

    for (const dialog of ['a plain dialog', 'a modal <dialog>', "MUI's dialog"]) {
      it(`work with ${modal} on ${dialog}`, async () => {
        const page = await open(modal, dialog);
        await stack(page, 'dialog', 'modal');
        expect(await focused(page)).toBe('dialog');
      });
    }
  }

  it('give Bootstrap its trap back when the dialog has gone', async () => {
    const page = await open('Bootstrap 5', 'a plain dialog');
    await page.click('#modal');
    await page.click('#modal-opener');
    await escapeFrom(page, 'dialog');
    await page.focus('#dialog');
    expect(await focused(page)).toBe('modal-first');
  });
});
