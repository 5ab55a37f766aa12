// The recipe of docs/shadow-styles.md, with the real libraries, a real mouse and a real keyboard.
const path = require('node:path');
const { launchBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');

/** The development build runs under StrictMode. */
const SHADOW_HOSTS = {
  production: [
    'an open element',
    'a closed element',
    "Angular's open element",
    "Angular's closed element",
    'an Angular component with ShadowDom',
    'an AngularJS island in a shadow root',
  ],
  development: ['a closed element', 'an AngularJS island in a shadow root'],
};

const WHITE = 'rgb(255, 255, 255)';

/** Playwright's locators do not see into a closed root, so the page looks for itself. */
function drive(page) {
  const ask =
    (name) =>
    (...args) =>
      page.evaluate(([name, args]) => window.look[name](...args), [name, args]);
  const questions = ['style', 'box', 'value', 'gone', 'hasFocus', 'countStyles'];
  const user = Object.fromEntries(questions.map((name) => [name, ask(name)]));
  const centreOf = async (selector) => {
    const { x, y, width, height } = await user.box(selector);
    return [x + width / 2, y + height / 2];
  };
  return {
    ...user,
    page,
    hover: async (selector) => page.mouse.move(...(await centreOf(selector))),
    click: async (selector) => page.mouse.click(...(await centreOf(selector))),
    moveTo: (place) => page.evaluate((place) => document.querySelector(place).append(window.host), place),
    takeLog: () => page.evaluate('log.splice(0)'),
    stylesInHead: () => page.evaluate("document.head.querySelectorAll('style[data-emotion]').length"),
  };
}

async function expectStyled({ style }) {
  expect(await style('.open', 'textTransform')).toBe('uppercase');
  expect(await style('.open', 'backgroundColor')).toBe('rgb(0, 100, 0)');
  expect(await style('.fruit fieldset', 'borderRadius')).toBe('4px');
  expect(await style('.picker__control', 'minHeight')).toBe('38px');
  expect(await style('.global', 'color')).toBe('rgb(4, 5, 6)');
  expect(await style('.global', 'opacity')).toBe('0.5');
}

async function expectBelow({ box }, popup, control) {
  const [below, above] = [await box(popup), await box(control)];
  expect(Math.abs(below.left - above.left)).toBeLessThan(2);
  expect(Math.abs(below.top - above.bottom)).toBeLessThan(10);
}

async function useTooltip({ page, hover, style }) {
  await hover('.open');
  expect(await style('.MuiTooltip-tooltip', 'fontSize')).toBe('11px');
  await page.mouse.move(0, 0);
}

async function useSelect(user) {
  const { page, click, gone, style, hasFocus, takeLog } = user;
  await click('.size');
  expect(await style('.MuiMenu-paper', 'backgroundColor')).toBe(WHITE);
  await expectBelow(user, '.MuiMenu-paper', '.size');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await gone('.MuiMenu-paper');
  expect(await hasFocus('.size [role=combobox]')).toBe(true);
  expect(await takeLog()).toEqual(['L']);
}

/** The last option lies outside the place that clips the element. */
async function useCombobox(user, { control, popup, lastOption }) {
  const { page, click, gone, style, hasFocus, takeLog } = user;
  await click(control);
  await page.keyboard.type('p');
  expect(await style(popup, 'backgroundColor')).toBe(WHITE);
  await expectBelow(user, popup, control);
  await click(lastOption);
  await gone(popup);
  expect(await hasFocus(`${control} input`)).toBe(true);
  expect(await takeLog()).toEqual(['Plum']);
}

async function useDialog({ page, click, value, gone, style, hasFocus, takeLog }, isClosed) {
  await click('.open');
  expect(await style('.MuiDialog-paper', 'backgroundColor')).toBe(WHITE);
  expect(await hasFocus(isClosed ? '.MuiDialog-paper' : '.name input')).toBe(true);
  await click('.name');
  await page.keyboard.type('Al');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Elm');
  expect([await value('.name input'), await value('.street input')]).toEqual(['Al', 'Elm']);
  for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
  expect(await hasFocus('.name input')).toBe(true);
  await page.keyboard.press('Shift+Tab');
  expect(await hasFocus('.done')).toBe(true);
  await click('.done');
  await gone('.MuiDialog-root');
  expect(await hasFocus('.open')).toBe(true);
  expect(await takeLog()).toEqual(['done']);
}

async function useAllAfterMove(user, isClosed) {
  await expectStyled(user);
  await user.moveTo('aside');
  await expectStyled(user);
  await useTooltip(user);
  await useSelect(user);
  await useCombobox(user, {
    control: '.fruit',
    popup: '.MuiAutocomplete-paper',
    lastOption: '.MuiAutocomplete-option:last-child',
  });
  await useCombobox(user, {
    control: '.picker__control',
    popup: '.picker__menu',
    lastOption: '.picker__option:last-child',
  });
  await useDialog(user, isClosed);
}

describe('Emotion, MUI and react-select', () => {
  const scripts = {};
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  /** The specs of a `describe` share a page, since loading these libraries takes longer than using them. */
  function usePage(mode) {
    let page;
    beforeAll(async () => {
      scripts[mode] ??= await bundle(path.join(__dirname, 'page.jsx'), 19, {
        define: { 'process.env.NODE_ENV': `"${mode}"` },
        conditions: [mode, 'module'],
        jsx: 'automatic',
        tsconfigRaw: {},
      });
      page = await browser.newPage({ viewport: { width: 800, height: 480 } });
      page.on('pageerror', fail);
      page.on('console', (entry) => ['error', 'warning'].includes(entry.type()) && fail(entry.text()));
      await page.setContent('<!doctype html><body>');
      await page.addScriptTag({ content: scripts[mode] });
    });
    afterAll(() => page?.close());
    return async function start(host) {
      await page.mouse.move(0, 0);
      await page.evaluate((host) => window.mount(host), host);
      return drive(page);
    };
  }

  for (const [mode, hosts] of Object.entries(SHADOW_HOSTS)) {
    describe(`in ${mode}`, () => {
      const start = usePage(mode);

      for (const host of hosts) {
        it(`are styled in ${host}, with popups that work after a move`, async () => {
          const user = await start(host);
          await useAllAfterMove(user, host.includes('closed'));
          expect(await user.stylesInHead()).toBe(0);
        });
      }

      it('keep an open dialog through a move, and come back from a removal with no more styles', async () => {
        const user = await start('a closed element');
        await user.click('.open');
        await user.click('.name');
        await user.page.keyboard.type('Al');
        await user.moveTo('aside');
        expect(await user.style('.MuiDialog-paper', 'backgroundColor')).toBe(WHITE);
        await user.click('.name');
        await user.page.keyboard.type('ma');
        expect(await user.value('.name input')).toBe('Alma');
        // As when the user comes back from another window: the document hears this focus.
        await user.page.evaluate(() => {
          const field = window.root.activeElement;
          field.blur();
          field.focus();
        });
        expect(await user.hasFocus('.name input')).toBe(true);

        const count = await user.countStyles();
        await user.page.evaluate('host.remove()');
        await user.gone('.open, .MuiDialog-root, [data-emotion=island-global]');
        await user.moveTo('main');
        await expectStyled(user);
        expect(await user.countStyles()).toBe(count);
        expect(await user.page.evaluate('document.body.style.overflow')).toBe('');
      });

      it('style each of two elements, and keep an open menu through a move as the other goes', async () => {
        const user = await start('an open element');
        await expectStyled(user);
        await user.page.evaluate('lookAt(document.createElement(host.localName))');
        await user.moveTo('aside');
        await expectStyled(user);
        await user.click('.size');
        await user.box('.MuiMenu-paper');
        await user.page.evaluate("document.querySelector('main').replaceChildren(host)");
        expect(await user.style('.MuiMenu-paper', 'backgroundColor')).toBe(WHITE);
        await user.click('[data-value=M]');
        expect(await user.takeLog()).toEqual(['M']);
      });
    });
  }

  describe('outside a shadow root', () => {
    const start = usePage('production');

    it("use the document's head and body", async () => {
      const user = await start('an element with no shadow root');
      await useAllAfterMove(user, false);
      expect(await user.stylesInHead()).toBeGreaterThan(0);
    });

    it('follow an island into a shadow root, whose islands share their styles', async () => {
      const user = await start('an element with no shadow root');
      await expectStyled(user);
      const stylesAtFirstPaint = await user.page.evaluate(async () => {
        window.root = document.querySelector('aside').attachShadow({ mode: 'open' });
        window.root.append(window.host);
        await new Promise(requestAnimationFrame);
        return window.look.countStyles();
      });
      expect(stylesAtFirstPaint).toBeGreaterThan(0);
      await expectStyled(user);
      await useSelect(user);

      const count = await user.countStyles();
      await user.page.evaluate('root.replaceChildren(document.createElement(host.localName))');
      await expectStyled(user);
      expect(await user.countStyles()).toBe(count);
    });
  });
});
