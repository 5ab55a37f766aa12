const fs = require('node:fs');
const path = require('node:path');
const { useGallery } = require('./useGallery');

const folder = path.join(__dirname, '../../examples');
const read = (...file) => fs.readFileSync(path.join(folder, ...file), 'utf8');
const names = fs
  .readdirSync(folder)
  .filter((name) => ['index.html', 'example.json'].some((file) => fs.existsSync(path.join(folder, name, file))));

describe('the gallery', () => {
  const { open, started } = useGallery();
  const heading = (page) => page.getByRole('heading', { level: 1 }).textContent();
  const shown = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

  it('builds with no error or warning', async () => {
    expect((await started()).problems).toEqual([]);
  });

  it('lists every folder, shows its files beside its page, and asks only loopback for anything', async () => {
    const page = await open();
    const hosts = new Set();
    page.on('request', (request) => hosts.add(new URL(request.url()).hostname));
    await page.reload();
    expect(await page.getByRole('navigation').getByRole('link').count()).toBe(names.length);

    for (const name of names) {
      const { title, files } = JSON.parse(read(name, 'example.json'));
      await page.getByRole('link', { name: title, exact: true }).click();
      await shown(page, title);
      await page.frameLocator('iframe:visible').locator('body > :visible').first().waitFor();
      expect(await page.locator('iframe:visible').getAttribute('src')).toContain(`${name}/`);
      for (const file of files) {
        await page.getByRole('tab', { name: file, exact: true }).click();
        const code = page.getByRole('tabpanel', { name: file, exact: true });
        expect(await code.textContent()).toBe(read(name, file).replaceAll('\r', '').trimEnd());
      }
    }
    expect([...hosts].filter(Boolean)).toEqual(['127.0.0.1']);
  });

  it('opens the example that the URL names, starts no other, and follows the back button', async () => {
    const page = await open('#callbacks');
    expect(await heading(page)).toBe('Callbacks and inputs');
    expect(await page.locator('iframe[src]').count()).toBe(1);
    await page.getByRole('link', { name: 'Hello', exact: true }).click();
    await page.frameLocator('iframe:visible').getByText('Hello, world!').first().waitFor();
    await page.evaluate(() => history.back());
    await shown(page, 'Callbacks and inputs');
    expect(await page.locator('[aria-current=page]').allTextContents()).toEqual(['Callbacks and inputs']);
  });

  it('opens the first example where the URL names none', async () => {
    expect(await heading(await open('#%no"such]example'))).toBe('Hello');
  });

  it('works from the keyboard', async () => {
    const page = await open();
    const tabTo = async (target) => {
      for (let presses = 0; presses < 50; presses++) {
        await page.keyboard.press('Tab');
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      throw new Error(`Tab never reaches ${target}`);
    };
    await tabTo(page.getByRole('link', { name: 'Services and filters' }));
    await page.keyboard.press('Enter');
    await shown(page, 'Services and filters');
    await tabTo(page.getByRole('tab', { name: 'app.tsx' }));
    for (const [key, file] of [
      ['ArrowRight', 'cart.ts'],
      ['Home', 'app.tsx'],
      ['ArrowLeft', 'index.html'],
      ['ArrowRight', 'app.tsx'],
      ['End', 'index.html'],
    ]) {
      await page.keyboard.press(key);
      expect(await page.locator(':focus[aria-selected=true]').textContent()).toBe(file);
      expect(await page.locator('pre:visible').textContent()).toContain(read('services', file).split(/\r?\n/)[0]);
    }
  });

  it('highlights the source in the colour scheme of the system', async () => {
    const page = await open();
    const colours = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      const tokens = page.locator('pre:visible .line span');
      return new Set(await tokens.evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color)));
    };
    const [light, dark] = [await colours('light'), await colours('dark')];
    expect(light.size).toBeGreaterThan(3);
    expect([...dark].filter((colour) => light.has(colour))).toEqual([]);
  });

  it('fits a phone', async () => {
    const page = await open('#watch-depth');
    await page.setViewportSize({ width: 360, height: 740 });
    for (const root of [page, page.frameLocator('iframe:visible')]) {
      expect(await root.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(0);
    }
  });
});
