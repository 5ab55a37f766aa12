const { useGallery } = require('./useGallery');

describe('the portals example', () => {
  const { open } = useGallery();
  let page, shop;
  beforeEach(async () => {
    page = await open('portals/');
    shop = page.getByRole('region', { name: 'Shop' });
  });

  const press = (name) => shop.getByRole('button', { name }).click();
  const counts = () => shop.locator('li b').allTextContents();

  it('follows an interpolated id, and keeps the state', async () => {
    await press('Add Figs');
    await press('Bakery');
    await press('Add Bagels');
    expect(await shop.locator('li span').allTextContents()).toEqual(['Bagels', 'Rye bread', 'Scones']);
    expect(await counts()).toEqual(['1', '0', '0']);
    await press('Fruit');
    await press('Add Figs');
    expect(await counts()).toEqual(['0', '2', '0']);
    expect(await shop.locator('output').textContent()).toBe('3');
  });

  it('returns with a target under ng-if, showing what changed meanwhile', async () => {
    await press('Add Apples');
    await page.getByLabel('Show the basket').uncheck();
    expect(await shop.locator('output').count()).toBe(0);
    await press('Add Limes');
    await page.getByLabel('Show the basket').check();
    expect(await shop.locator('output').textContent()).toBe('2');
  });

  it('mirrors only the basket in the hidden app, where it works too', async () => {
    const app = page.locator('#react-app');
    await press('Add Apples');
    expect(await app.isVisible()).toBe(false);
    await page.getByLabel('Reveal the React app').check();
    expect(await app.locator('output').textContent()).toBe('1');
    expect(await app.locator('li').count()).toBe(0);
    await app.getByRole('button', { name: 'Empty' }).click();
    expect(await shop.locator('output').textContent()).toBe('0');
  });
});
