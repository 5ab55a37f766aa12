// Elements around plain fields, under a real keyboard.
const { ROOTS, usePage } = require('./usePage');

describe('an element around a field', () => {
  const open = usePage('fields.jsx');
  const hasFocus = "root.querySelector('input').matches(':focus')";

  async function press(page, ...keys) {
    for (const key of keys) await page.keyboard.press(key);
    return page.evaluate('heard()');
  }

  // React 16 hears no events from a shadow root.
  for (const react of [16, 17, 18, 19]) {
    it(`keeps the caret, and sends only the component's change, on React ${react}`, async () => {
      const page = await open({}, react);
      for (const shadow of react > 16 ? Object.values(ROOTS) : [false]) {
        for (const depth of react > 16 ? [0, 2] : [0]) {
          await page.evaluate((args) => window.showEditor(...args), [shadow, depth]);
          expect(await press(page, 'b', 'x', 'Tab'))
            .withContext(`shadow: ${shadow}, in ${depth} others`)
            .toEqual(['abc', 'abxc']);
        }
      }
    });
  }

  for (const [root, shadow, react] of [
    ...Object.entries(ROOTS).map((entry) => [...entry, 19]),
    ['no shadow root', false, 16],
    ['an open shadow root', 'open', 17],
  ]) {
    it(`is edited and submitted as an input is, with ${root} on React ${react}`, async () => {
      const page = await open({ shadow, attributes: 'value="ac"' }, react);
      await page.click('label');
      expect(await press(page, 'Home', 'ArrowRight', 'b', 'x', 'Enter')).toEqual([
        'input q="abc"',
        'input q="abxc"',
        'change q="abxc"',
        'submit go',
      ]);
      expect(await press(page, 'y', 'Tab')).toEqual(['input q="abxyc"', 'change q="abxyc"']);
      await page.evaluate('field.focus()');
      expect(await press(page, 'End', 'z', 'Backspace', 'Tab')).toEqual(['input q="abxycz"', 'input q="abxyc"']);
    });
  }

  for (const [root, shadow] of Object.entries(ROOTS)) {
    describe(`with ${root}`, () => {
      // The browser logs an error if it has nothing to focus, and then shows no message.
      it('takes the focus when it is invalid, and lets it go on blur()', async () => {
        const page = await open({ shadow, attributes: 'required' });
        await page.click('#go');
        expect([await page.evaluate(hasFocus), await press(page, 'Enter')]).toEqual([true, []]);
        expect(await page.evaluate(`field.blur(), ${hasFocus}`)).toBe(false);
        expect(await page.evaluate(`[field.reportValidity(), ${hasFocus}]`)).toEqual([false, true]);
      });

      it("follows the browser's rules for Enter", async () => {
        const page = await open({ shadow, rest: '<p id="rest"></p>' });
        await page.evaluate('field.focus()');
        for (const [rest, expected] of [
          ['', ['submit alone']],
          ['<input type="checkbox"><button type="button"></button>', ['submit alone']],
          ['<input>', []],
          ['<x-field></x-field>', []],
          ['<input><input type="image" id="first"><button id="second"></button>', ['submit first']],
          ['<button disabled></button><button></button>', []],
        ]) {
          await page.evaluate((html) => ((window.rest.innerHTML = html), window.heard()), rest);
          expect(await press(page, 'Enter'))
            .withContext(rest)
            .toEqual(expected);
        }
        await page.evaluate("rest.innerHTML = ''");
        for (const [type, method, expected] of [
          ['keydown', 'preventDefault', []],
          ['keypress', 'preventDefault', []],
          ['keypress', 'stopPropagation', ['submit alone']],
        ]) {
          await page.evaluate(`form.addEventListener('${type}', (event) => event.${method}(), { once: true })`);
          expect(await press(page, 'Enter'))
            .withContext(`${method} on ${type}`)
            .toEqual(expected);
        }
      });
    });
  }

  for (const [shadow, react] of [
    [false, 16],
    [false, 19],
    ['closed', 19],
  ]) {
    describe(`with shadow: ${shadow} on React ${react},`, () => {
      const typed = shadow ? 'input q=undefined' : 'input inner="a"';
      async function focused(field) {
        const page = await open({ field, shadow }, react);
        await page.evaluate('field.focus()');
        return page;
      }

      it('lets typing be heard in a field that commits on blur, and then sends one change', async () => {
        expect(await press(await focused('lazy'), 'a', 'Tab')).toEqual([typed, 'input q="a"', 'change q="a"']);
      });

      it('does so for a debounced field', async () => {
        const page = await focused('debounced');
        expect(await press(page, 'a')).toEqual([typed]);
        await page.evaluate('settle()');
        expect(await press(page, 'Tab')).toEqual(['input q="a"', 'change q="a"']);
      });

      it('leaves the events of a field that never calls onChange as the DOM has them', async () => {
        const heard = await press(await focused('unreported'), 'a', 'Tab');
        expect(heard).toEqual(shadow ? [typed] : [typed, 'change inner="a"']);
      });
    });
  }

  it('leaves Enter to an input method', async () => {
    const page = await open({ shadow: 'closed' });
    await page.evaluate('field.focus()');
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await session.send('Input.insertText', { text: '二' });
    expect(await press(page)).toEqual(['input q="に"', 'input q="二"']);
  });

  for (const [field, keys, expected] of [
    ['textarea', ['Enter', 'Tab'], ['input q="\\n"', 'change q="\\n"']],
    ['capitals', ['a', 'Tab'], ['input q="A"', 'change q="A"']],
    ['checkbox', ['Tab'], ['input q=true', 'change q=true']],
    ['select', ['ArrowDown', 'Tab'], ['input q="b"', 'change q="b"']],
  ]) {
    for (const shadow of [false, 'closed']) {
      it(`sends one input and one change from ${field}, with shadow: ${shadow}`, async () => {
        const page = await open({ field, shadow });
        await page.click('label');
        expect(await press(page, ...keys)).toEqual(expected);
      });
    }
  }
});
