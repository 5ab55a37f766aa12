const { useGallery } = require('./useGallery');

describe('the example of three hosts', () => {
  const { open } = useGallery();

  it('lets each host own the count of its counter', async () => {
    const page = await open('three-hosts/');
    for (const [index, name] of ['AngularJS', 'Angular', 'No framework'].entries()) {
      const host = page.getByRole('region', { name, exact: true });
      await host.getByRole('button', { name: 'More' }).click();
      await host.getByText(`${index + 2} in stock`).waitFor();
    }
    expect(await page.locator('small').allTextContents()).toEqual([
      'The scope has 2.',
      'The signal has 3.',
      'The page has 4.',
    ]);
  });
});
