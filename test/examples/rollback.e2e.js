const { pages } = require('../../examples/rollback/example.json');
const { useGallery } = require('./useGallery');

describe('the rollback example', () => {
  const { open } = useGallery();

  /** Who draws each card before and after the first loses its supplier, and what the page then says. */
  async function dropSupplierAndOrder(label) {
    const page = await open(`rollback/${pages[label]}`);
    const owners = () => page.getByRole('article').evaluateAll((cards) => cards.map((card) => card.classList[0]));
    await page.getByText('Supplier: Rollo').waitFor();
    const before = await owners();
    await page.getByRole('button', { name: 'Drop the supplier' }).first().click();
    await page.getByText('Supplier: none').waitFor();
    for (const order of await page.getByRole('button', { name: 'Order 10' }).all()) await order.click();
    return {
      before,
      after: await owners(),
      status: await page.getByRole('status').innerText(),
      errors: await page.getByRole('alert').allInnerTexts(),
    };
  }

  it('shows the original in place of the one port that throws, and reports that once', async () => {
    expect(await dropSupplierAndOrder('Flag on')).toEqual({
      before: ['react', 'react'],
      after: ['angularjs', 'react'],
      status: '20 ordered',
      errors: [jasmine.stringContaining("reading 'name'")],
    });
  });

  it('shows only the original with the flag off', async () => {
    expect(await dropSupplierAndOrder('Flag off')).toEqual({
      before: ['angularjs', 'angularjs'],
      after: ['angularjs', 'angularjs'],
      status: '20 ordered',
      errors: [],
    });
  });
});
