const { useGallery } = require('./useGallery');

describe('the callbacks example', () => {
  const { open } = useGallery();
  let page, input;
  beforeEach(async () => {
    page = await open('callbacks/');
    input = page.getByLabel('Label text');
  });

  const onScope = () => page.locator('dd').allTextContents();
  const caret = () => input.evaluate((element) => element.selectionStart);

  it('keeps the caret while text is typed and deleted in the middle', async () => {
    await input.click();
    await page.keyboard.press('Home');
    for (let step = 0; step < 'Handle with '.length; step++) await page.keyboard.press('ArrowRight');
    await page.keyboard.type('greaty');
    await page.keyboard.press('Backspace');
    await page.keyboard.type(' ');
    expect(await input.inputValue()).toBe('Handle with great care');
    expect(await caret()).toBe('Handle with great '.length);
    expect(await onScope()).toEqual(['Handle with great care', '1']);
  });

  it('follows what ng-model writes to the scope', async () => {
    await page.getByLabel('The same text').fill('This side up');
    expect(await input.inputValue()).toBe('This side up');
  });

  it('updates both frameworks from a click in React', async () => {
    const fewer = page.getByRole('button', { name: 'Fewer' });
    expect(await fewer.isDisabled()).toBeTrue();
    await page.getByRole('button', { name: 'More' }).click({ clickCount: 3 });
    await fewer.click();
    expect(await page.locator('output').textContent()).toBe('3 copies');
    expect(await onScope()).toEqual(['Handle with care', '3']);
  });
});
