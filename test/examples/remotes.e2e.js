const { useGallery } = require('./useGallery');

describe('the remotes example', () => {
  const { open, allow } = useGallery();

  it('fails in one island while the server is down, and comes back at a retry', async () => {
    allow(/503/);
    const page = await open('remotes/');
    const setUp = (up) =>
      Promise.all([page.waitForResponse(/\/(up|down)$/), page.getByRole('checkbox').setChecked(up)]);
    await page.getByText('High water at Brest').waitFor();
    await page.getByText('High water at Cork').waitFor();
    await setUp(false);
    await page.getByLabel('Version').selectOption('2');
    await page.getByText('Unavailable (http)').waitFor();
    expect(await page.getByText('High water').allTextContents()).toEqual(['High water at Cork: 06:12']);
    await setUp(true);
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByText('Version 2, from a second origin').waitFor();
  });

  it('has a registry that asks for its token', async () => {
    const page = await open('remotes/');
    expect((await page.request.get(`${page.url()}registry/tides/1`)).status()).toBe(401);
  });
});
