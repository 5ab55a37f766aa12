const { useGallery } = require('./useGallery');

describe('the inspector example', () => {
  const { open } = useGallery();
  let page, panel;
  beforeEach(async () => {
    page = await open('inspector/');
    panel = page.getByRole('region', { name: 'Island inspector' });
    await button('Islands: 4').waitFor();
  });

  const button = (name) => panel.getByRole('button', { name, exact: true });
  const row = (name) => panel.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) });
  const isFocused = (target) => target.evaluate((element) => element.matches(':focus'));
  const tabTo = async (target) => {
    for (let presses = 0; presses < 12 && !(await isFocused(target)); presses++) await page.keyboard.press('Tab');
    expect(await isFocused(target))
      .withContext(`Tab reaches ${target}`)
      .toBe(true);
  };

  it('lists the islands of both hosts, with the deep watch on top though it never rendered', async () => {
    await button('Reset').click();
    await page.getByRole('textbox', { name: 'Station' }).pressSequentially('Old ');
    await row('StationName').getByRole('cell', { name: '4', exact: true }).waitFor();
    const names = await panel.getByRole('rowheader').allTextContents();
    expect(names[0]).toBe('WindChart');
    expect(names).toEqual(
      jasmine.arrayWithExactContents(['WindChart', 'StationName', 'ReadingCount', 'battery-level']),
    );
    expect((await row('WindChart').getByRole('cell').allTextContents()).slice(0, 2)).toEqual(['value', '0']);
  });

  it('shows the hidden React app, which shares its state with the page', async () => {
    const app = page.locator('#react-app');
    expect(await app.isVisible()).toBe(false);
    await button('React app').click();
    await app.getByRole('button', { name: 'Mute' }).click();
    expect(await page.locator('[data-react-portal-id] span').textContent()).toBe('Gale alerts are off.');
    await button('React app').click();
    expect(await app.isVisible()).toBe(false);
  });

  it('works by keyboard alone', async () => {
    await page.keyboard.press('Alt+Shift+I');
    expect(await panel.getByRole('table').count()).toBe(0);
    await page.keyboard.press('Alt+Shift+I');
    await tabTo(button('WindChart'));
    await page.keyboard.press('Enter');
    expect(await panel.locator('dt').allTextContents()).toEqual(['readings', 'watching readings']);
    await page.keyboard.press('Escape');
    expect(await panel.getByRole('table').count()).toBe(0);
    expect(await isFocused(button('Islands'))).toBe(true);

    await page.keyboard.press('Enter');
    await tabTo(button('React app'));
    await page.keyboard.press('Enter');
    await tabTo(page.locator('#react-app button'));
    await page.keyboard.press('Enter');
    expect(await page.locator('[data-react-portal-id] span').textContent()).toBe('Gale alerts are off.');
    await page.keyboard.press('Alt+Shift+I');
    expect(await page.locator('#react-app').isVisible()).toBe(false);
  });
});
