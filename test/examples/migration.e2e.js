const { pages } = require('../../examples/migration/example.json');
const { useGallery } = require('./useGallery');

describe('the migration example', () => {
  const { open } = useGallery();

  for (const [stage, file] of Object.entries(pages)) {
    it(`filters, edits and removes parts at stage ${stage}`, async () => {
      const page = await open(`migration/${file}`);
      const rows = page.getByRole('listitem');
      const save = page.getByRole('button', { name: 'Save' });
      const read = async (locator) => (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
      const summary = async () => (await read(page.getByRole('status')))[0];
      const hasRows = (count) => page.waitForFunction((n) => document.querySelectorAll('li').length === n, count);
      const edit = async (name, sku) => {
        await page.getByRole('link', { name }).click();
        await page.getByText(`Weekly use of ${sku}`).waitFor();
      };

      await hasRows(5);
      expect(await summary()).toBe('5 in the catalogue, worth $684.00');

      await page.getByLabel('Filter').fill('belt');
      await hasRows(2);
      expect(await read(rows)).toEqual(['Timing belt $6.00 8 left ×', 'Belt pulley $2.50 46 left ×']);
      await page.getByLabel('With tax').check();
      expect(await read(rows)).toEqual(['Timing belt $7.20 8 left ×', 'Belt pulley $3.00 46 left ×']);
      expect(await summary()).toBe('5 in the catalogue, worth $820.80');
      await page.getByLabel('With tax').uncheck();
      await page.getByLabel('Filter').fill('');
      await hasRows(5);

      await edit('Timing belt', 'BT-200');
      expect(page.url()).toMatch(/\/parts\/BT-200$/);
      expect(await read(page.locator('.bars span'))).toEqual(['3', '5', '2', '6', '9', '7']);
      // Five badges, five buttons and the input.
      expect(await page.locator(file === 'index.html' ? '.by-angularjs' : '.by-react').count()).toBe(11);
      await page.getByLabel('Name').fill('');
      await page.getByLabel('In stock').press('End');
      await page.keyboard.type('.5');
      await page.getByText('Enter a whole number.').waitFor();
      expect(await read(page.getByRole('alert'))).toEqual(['Enter a name.', 'Enter a whole number.']);
      expect([await page.getByLabel('In stock').inputValue(), await save.isDisabled()]).toEqual(['8.5', true]);
      await page.getByLabel('Name').fill('Drive {{ belt }}');
      await page.getByLabel('In stock').fill('30');
      await save.click();
      await page.getByText('Choose a part').waitFor();
      expect(await read(rows.nth(1))).toEqual(['Drive {{ belt }} $6.00 30 left ×']);
      expect(await summary()).toBe('5 in the catalogue, worth $816.00');

      // The animation outlasts the spec, so the row stays until the spec finishes it.
      await page.addStyleTag({ content: ':root { --leave-time: 3600s }' });
      await edit('Stepper motor', 'MT-017');
      await page.getByRole('button', { name: 'Remove Stepper motor' }).click();
      await page.getByText('Choose a part').waitFor();
      await page.waitForFunction(
        () => document.querySelector('li:nth-of-type(3):not(.ng-leave:not(.ng-leave-active))')?.getAnimations().length,
      );
      expect(await summary()).toBe('4 in the catalogue, worth $480.00');
      expect(await read(rows.nth(2))).toEqual(['Stepper motor $14.00 24 left ×']);
      await rows.nth(2).evaluate((row) => row.getAnimations()[0].finish());
      await hasRows(4);

      await page.goBack();
      await page.waitForURL(/\/parts$/);
      expect(await read(rows.getByRole('link'))).toEqual([
        'Ball bearing',
        'Drive {{ belt }}',
        'Belt pulley',
        'Limit switch',
      ]);

      await page.getByLabel('With tax').check();
      for (const answer of ['Not now', 'Order']) {
        await page.getByRole('button', { name: 'Restock' }).click();
        await page.getByText('Delivery costs $6.00').waitFor();
        await page.getByRole('dialog').getByRole('button', { name: answer }).click();
        await page.getByRole('dialog').waitFor({ state: 'detached' });
      }
      expect(await read(rows.last())).toEqual(['Limit switch $1.20 25 left ×']);

      await edit('Belt pulley', 'PL-020');
      await page.reload();
      await page.getByText('Weekly use of PL-020').waitFor();
      await page.getByRole('link', { name: 'Cancel' }).click();
      await page.getByText('Choose a part').waitFor();
    });
  }
});
