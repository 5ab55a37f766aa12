// Controls of real libraries in the forms of both Angulars, under a real mouse and keyboard.
const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');

describe('a real control', () => {
  const browser = useBrowser();
  let script;
  beforeAll(async () => {
    script = await bundle(path.join(__dirname, 'page.jsx'), 19);
  });

  for (const host of ['Angular', 'AngularJS']) {
    describe(`in a form of ${host}`, () => {
      async function open(control) {
        const page = await browser.open('about:blank');
        await page.addScriptTag({ content: script });
        await page.evaluate((args) => window.start(...args), [host, control]);
        return page;
      }
      async function pick(page, name) {
        await page.getByRole('combobox').click();
        await page.getByRole('option', { name }).click();
      }
      const value = (page) => page.evaluate('form.value()');

      it('react-select is picked, reset and disabled', async () => {
        const page = await open('react-select');
        await pick(page, 'Europa');
        expect(await value(page)).toEqual({ value: 'Europa', label: 'Europa' });
        await page.evaluate('form.reset()');
        await page.getByText('Select...').waitFor();
        await page.evaluate('form.disable()');
        await page.locator('input:disabled').waitFor({ state: 'attached' });
      });

      it("MUI's Autocomplete gives its value to read, by mouse and by key", async () => {
        const page = await open('Autocomplete');
        await pick(page, 'Europa');
        expect(await value(page)).toBe('Europa');
        await page.getByRole('combobox').fill('I');
        for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
        expect(await value(page)).toBe('Io');
      });

      it("MUI's Autocomplete stores nothing without read, and says so", async () => {
        browser.allow(/holds no control's value/);
        const page = await open('Autocomplete without read');
        const errors = [];
        page.on('console', (entry) => errors.push(entry.text()));
        await pick(page, 'Europa');
        await page.getByRole('combobox').fill('I');
        for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
        expect(await value(page)).toBe(null);
        expect(errors).toEqual([jasmine.stringMatching('"click" event'), jasmine.stringMatching('"keydown" event')]);
      });

      it("MUI's TextField keeps the caret, and needs no read as a select", async () => {
        const text = await open('TextField');
        await text.getByRole('textbox').fill('ac');
        for (const key of ['ArrowLeft', 'b', 'x']) await text.keyboard.press(key);
        const select = await open('TextField as a select');
        await pick(select, 'Io');
        expect([await value(text), await value(select)]).toEqual(['abxc', 'Io']);
      });
    });
  }
});
