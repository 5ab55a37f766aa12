const fs = require('node:fs');
const path = require('node:path');
const { useGallery } = require('./useGallery');

describe('the script tags example', () => {
  const { open } = useGallery();

  beforeAll(() => {
    if (!fs.existsSync(path.join(__dirname, '../../dist/ngReact.react19.min.js'))) {
      throw new Error('This example loads dist/ngReact.react19.min.js, which is missing. Run "npm run build".');
    }
  });

  it('runs a global component on React 19, and keeps its state as its props change', async () => {
    const page = await open('script-tags/');
    expect(await page.locator('small').textContent()).toMatch(/^React 19\./);
    await page.getByRole('button', { name: 'Add 1' }).click();
    await page.getByLabel('Step').fill('5');
    await page.getByRole('button', { name: 'Add 5' }).click();
    expect(await page.getByRole('heading').textContent()).toBe('Count: 6');
  });
});
