const { useGallery } = require('./useGallery');

describe('the services example', () => {
  const { open } = useGallery();
  let page;
  beforeEach(async () => (page = await open('services/')));

  const press = (name) => page.getByRole('button', { name }).click();
  const menu = () => page.getByLabel('Menu').getByRole('button').allTextContents();
  const receipt = () => page.getByLabel('Receipt').locator('> *').allTextContents();
  const summary = () => page.locator('dd').allTextContents();

  it('shares a service between both islands and the template', async () => {
    await press('Sencha');
    await press('Assam');
    expect(await receipt()).toEqual(['SENCHA $6.50', 'ASSAM $4.25']);
    expect(await summary()).toEqual(['2', '$10.75']);
    await press('Empty the cart');
    expect(await receipt()).toEqual(['The cart is empty.']);
    expect(await summary()).toEqual(['0', '$0.00']);
  });

  it('sorts and formats with filters in React', async () => {
    await press('Oolong');
    await page.getByLabel('Currency symbol').selectOption({ label: '€' });
    expect(await menu()).toEqual(['Assam €4.25', 'Sencha €6.50', 'Oolong €9.00']);
    expect(await receipt()).toEqual(['OOLONG €9.00']);
  });
});
