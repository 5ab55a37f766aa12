// What a person does, as the browser itself reports it. A script's own events take another way to an island.
const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');

const PLACES = ['the document', 'an open shadow root', 'a closed shadow root', 'a same-origin frame'];

const ISLANDS = { 'the first island': 0, 'the 33rd island': 32 };

const ACTIONS = {
  'the mouse': {
    expected: ['MouseEnter', 'MouseLeave'],
    async act({ mouse }) {
      for (const x of [450, 50, 200]) await mouse.move(x, 50);
    },
  },
  'the keyboard': {
    expected: ['Focus', 'KeyDown', 'Change'],
    async act({ keyboard }) {
      for (const key of ['Tab', 'a']) await keyboard.press(key);
    },
  },
  'a drag': {
    expected: ['DragEnter'],
    async act({ mouse }) {
      await mouse.move(450, 50);
      await mouse.down();
      for (const x of [420, 350, 200, 60, 50]) await mouse.move(x, 50);
    },
  },
};

describe("an island's first events", () => {
  const browser = useBrowser();
  let script;
  beforeAll(async () => (script = await bundle(path.join(__dirname, 'page.jsx'), 19)));

  for (const [island, islandsBefore] of Object.entries(ISLANDS)) {
    for (const place of PLACES) {
      for (const [source, { act, expected }] of Object.entries(ACTIONS)) {
        it(`reach ${island} once from ${source}, in ${place}`, async () => {
          const page = await browser.open('about:blank');
          await page.addScriptTag({ content: script });
          await page.evaluate((args) => window.mountAndMoveTo(...args), [place, islandsBefore]);
          expect(await page.evaluate("!String(document.dispatchEvent).includes('[native code]')")).toBe(
            islandsBefore >= 32,
          );
          await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
          await act(page);
          expect(await page.evaluate('log')).toEqual(expected);
        });
      }
    }
  }
});
