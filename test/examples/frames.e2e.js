const { useGallery } = require('./useGallery');

describe('the frames example', () => {
  const { open } = useGallery();
  let page, frame;
  beforeEach(async () => {
    page = await open('frames/');
    frame = page.frameLocator('iframe');
  });

  const press = (side, name) => side.getByRole('button', { name }).click();
  const expectText = (text, ...sides) =>
    expectAsync(Promise.all(sides.map((side) => side.getByText(text, { exact: true }).waitFor()))).toBeResolved();
  const popOut = async () => (await Promise.all([page.waitForEvent('popup'), press(page, 'Pop out')]))[0];

  it('sends props to the iframe, and takes its calls in a digest', async () => {
    await page.getByLabel('Room').fill('<b>Cellar</b>');
    await expectText('<b>Cellar</b>', frame);
    await press(frame, 'Cooler');
    await press(frame, 'Cooler');
    await expectText('19 °C', page, frame);
  });

  it('gives the current props to a pop-out that opens, reloads or opens again', async () => {
    await press(frame, 'Warmer');
    const popup = await popOut();
    await expectText('22 °C', popup);
    await popup.reload();
    await press(popup, 'Warmer');
    await expectText('23 °C', page, frame, popup);
    await popup.close();
    await press(frame, 'Warmer');
    await expectText('24 °C', page, await popOut());
  });

  it('clears the pop-out when the page that owns the state closes', async () => {
    const popup = await popOut();
    await expectText('21 °C', popup);
    await page.close();
    await expectAsync(popup.locator('output').waitFor({ state: 'detached' })).toBeResolved();
  });
});
