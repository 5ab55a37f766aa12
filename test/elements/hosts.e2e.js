const { ROOTS, usePage } = require('./usePage');

describe("an element in another framework's template", () => {
  const open = usePage('hosts.jsx');

  /** Types in the picker's input, and presses its button. */
  async function use(page, letter) {
    for (const key of [letter, 'Tab', 'Enter']) await page.keyboard.press(key);
    return page.evaluate('heard()');
  }

  for (const [root, shadow] of Object.entries(ROOTS)) {
    it(`calls React 19's current handlers once, with ${root}`, async () => {
      const page = await open({ shadow });
      const calls = (name, text) =>
        [`onChange ${text}`, 'onPickItem 1', 'onClick 1', 'onclose 1'].map((call) => `${name} ${call}`);
      for (const [name, key, letter, expected] of [
        ['first', 'Tab', 'a', calls('first', 'a')],
        ['second', 'Shift+Tab', 'b', calls('second', 'b')],
        [undefined, 'Shift+Tab', 'c', []],
      ]) {
        await page.evaluate((given) => window.renderInReact(given), name);
        await page.keyboard.press(key);
        expect(await use(page, letter)).toEqual(expected);
      }
      expect(await page.evaluate('props')).toEqual({ count: 3, open: true });
    });

    it(`takes Vue's attributes, listeners and v-model, with ${root}`, async () => {
      const page = await open({ shadow });
      await page.evaluate('renderInVue()');
      expect(await page.evaluate('props')).toEqual({ count: 3, open: true, range: [1, 2], code: '007' });
      await page.keyboard.press('Tab');
      expect(await use(page, 'a')).toEqual(['Vue a', 'Vue 1']);
      for (const key of ['Tab', 'End', 'b']) await page.keyboard.press(key);
      expect(await page.textContent('output')).toBe('ab');
      expect(await page.locator('x-field[name=q][required][disabled]').count()).toBe(1);
    });
  }
});
