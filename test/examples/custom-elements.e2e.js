const { useGallery } = require('./useGallery');

describe('the custom elements example', () => {
  const { open } = useGallery();

  it('folds through an event, and submits and resets its rating', async () => {
    const page = await open('custom-elements/');
    const press = (name) => page.getByRole('button', { name }).click();
    const sent = async () => (await press('Send'), page.textContent('#data'));
    await press('4 of 5');
    await press('Rate this trail');
    await page.getByRole('button', { name: 'Send' }).waitFor({ state: 'hidden' });
    expect(await page.textContent('#event')).toBe('fold, with detail false');
    await press('Rate this trail');
    expect(await sent()).toBe('stars=4');
    await press('Reset');
    expect(await sent()).toBe('stars=2');
  });
});
