const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');

describe('islands that wait to be seen', () => {
  const browser = useBrowser();
  let script, page;
  beforeAll(async () => (script = await bundle(path.join(__dirname, 'waitingPage.jsx'), 19)));
  beforeEach(async () => {
    page = await browser.open('about:blank');
    await page.addScriptTag({ content: script });
    await page.getByText('a0').waitFor();
  });

  async function stopsOf(key, count) {
    const stops = [];
    while (stops.length < count) {
      await page.keyboard.press(key);
      stops.push(await page.evaluate('document.activeElement.textContent'));
    }
    return stops;
  }

  it('are reached by the Tab key, with no stop of their own', async () => {
    expect(await stopsOf('Tab', 6)).toEqual(['a0', 'b0', 'a1', 'b1', 'a2', 'b2']);
  });

  it('are reached from behind', async () => {
    await page.focus('input');
    expect(await stopsOf('Shift+Tab', 5)).toEqual(['b5', 'a5', 'b4', 'a4', 'b3']);
  });

  it('are mounted for the printer', async () => {
    const buttons = page.getByRole('button');
    expect(await buttons.count()).toBe(2);
    await page.pdf();
    expect(await buttons.count()).toBe(12);
  });
});
