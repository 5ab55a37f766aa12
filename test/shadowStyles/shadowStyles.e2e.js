// The recipe of docs/shadow-styles.md, with the real libraries, a real mouse and a real keyboard.
const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');

const LIGHT = 'an element with no shadow root';

/** The development build runs under StrictMode. */
const HOSTS = {
  production: [
    'an open element',
    'a closed element',
    "Angular's open element",
    "Angular's closed element",
    'an Angular component with ShadowDom',
    'an AngularJS island in a shadow root',
    LIGHT,
  ],
  development: ['a closed element', 'an AngularJS island in a shadow root'],
};

const WHITE = 'rgb(255, 255, 255)';

/** Playwright's locators do not see into a closed root, so these go through the page's `root`. */
function drive(page) {
  const until = (test, argument) => page.waitForFunction(test, argument, { polling: 10, timeout: 5000 });
  const find = (selector) => until((selector) => window.root.querySelector(selector), selector);
  const box = async (selector) => (await find(selector)).evaluate((node) => node.getBoundingClientRect().toJSON());
  const hover = async (selector) => {
    const { x, y, width, height } = await box(selector);
    await page.mouse.move(x + width / 2, y + height / 2);
  };
  return {
    page,
    until,
    find,
    box,
    hover,
    async click(selector) {
      await hover(selector);
      await page.mouse.down();
      await page.mouse.up();
    },
    gone: (selector) => until((selector) => !window.root.querySelector(selector), selector),
    style: async (selector, name) =>
      (await find(selector)).evaluate((node, name) => {
        for (const animation of node.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
        return getComputedStyle(node)[name];
      }, name),
    hasFocus: (selector) => page.evaluate((selector) => !!window.root.activeElement?.matches(selector), selector),
    moveTo: (place) => page.evaluate((place) => document.querySelector(place).append(window.host), place),
    takeLog: () => page.evaluate('log.splice(0)'),
    countStyles: () => page.evaluate("root.querySelectorAll('style[data-emotion]').length"),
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

async function useDialog({ page, click, find, gone, style, hasFocus, takeLog }, isClosed) {
  await click('.open');
  expect(await style('.MuiDialog-paper', 'backgroundColor')).toBe(WHITE);
  expect(await hasFocus(isClosed ? '.MuiDialog-paper' : '.name input')).toBe(true);
  await click('.name');
  await page.keyboard.type('Al');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Elm');
  const valueOf = async (field) => (await find(`${field} input`)).evaluate(({ value }) => value);
  expect([await valueOf('.name'), await valueOf('.street')]).toEqual(['Al', 'Elm']);
  for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
  expect(await hasFocus('.name input')).toBe(true);
  await page.keyboard.press('Shift+Tab');
  expect(await hasFocus('.done')).toBe(true);
  await click('.done');
  await gone('.MuiDialog-root');
  expect(await hasFocus('.open')).toBe(true);
  expect(await takeLog()).toEqual(['done']);
}

describe('Emotion, MUI and react-select', () => {
  const browser = useBrowser();
  let server;

  beforeAll(async () => {
    const mounts = {};
    for (const mode of Object.keys(HOSTS)) {
      const script = await bundle(path.join(__dirname, 'page.jsx'), 19, {
        define: { 'process.env.NODE_ENV': `"${mode}"` },
        conditions: [mode, 'module'],
        jsx: 'automatic',
        tsconfigRaw: {},
      });
      mounts[`/${mode}.js`] = (_request, response) => response.type('js').send(script);
      mounts[`/${mode}`] = (_request, response) =>
        response.send(`<!doctype html><meta charset="utf-8"><body><script src="/${mode}.js"></script>`);
    }
    server = await serve(mounts);
  });
  afterAll(() => server.close());

  async function start(mode, host) {
    const user = drive(await browser.open(`${server.url}/${mode}`));
    await user.page.setViewportSize({ width: 800, height: 480 });
    await user.page.evaluate((host) => window.mount(host), host);
    await user.until(() => window.root.querySelector('style[data-emotion]'));
    return user;
  }

  const stylesInHead = ({ page }) => page.locator('head style[data-emotion]').count();

  for (const [mode, hosts] of Object.entries(HOSTS)) {
    describe(`in ${mode}`, () => {
      for (const host of hosts) {
        it(`are styled in ${host}, with popups that work after a move`, async () => {
          const user = await start(mode, host);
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
          await useDialog(user, host.includes('closed'));
          expect((await stylesInHead(user)) > 0).toBe(host === LIGHT);
        });
      }

      it('keep an open dialog through a move, and come back from a removal with no more styles', async () => {
        const user = await start(mode, 'a closed element');
        await user.click('.open');
        await user.click('.name');
        await user.page.keyboard.type('Al');
        await user.moveTo('aside');
        expect(await user.style('.MuiDialog-paper', 'backgroundColor')).toBe(WHITE);
        await user.click('.name');
        await user.page.keyboard.type('ma');
        expect(await user.page.evaluate('root.activeElement.value')).toBe('Alma');

        const count = await user.countStyles();
        await user.page.evaluate('host.remove()');
        await user.gone('.open, .MuiDialog-root, [data-emotion=island-global]');
        await user.until(() => !document.body.style.overflow);
        await user.page.mouse.move(0, 0);
        await user.moveTo('main');
        await expectStyled(user);
        expect(await user.countStyles()).toBe(count);
      });
    });
  }

  it('keep an open menu through a move', async () => {
    const user = await start('production', 'an Angular component with ShadowDom');
    await user.click('.size');
    await user.find('.MuiMenu-paper');
    await user.moveTo('aside');
    expect(await user.style('.MuiMenu-paper', 'backgroundColor')).toBe(WHITE);
    await user.click('[data-value=M]');
    expect(await user.takeLog()).toEqual(['M']);
  });

  it('style each of two elements, and the one that stays when the other goes', async () => {
    const user = await start('production', 'an open element');
    await user.page.evaluate("focusOn(document.createElement('x-order'))");
    await user.moveTo('aside');
    await expectStyled(user);
    await user.page.evaluate("document.querySelector('main').replaceChildren()");
    await useSelect(user);
    await expectStyled(user);
  });

  it('follow an island from the document into a shadow root, whose islands share their styles', async () => {
    const user = await start('production', LIGHT);
    const stylesAtFirstPaint = await user.page.evaluate(() => {
      window.root = document.querySelector('aside').attachShadow({ mode: 'open' });
      window.root.append(window.host);
      return new Promise((resolve) =>
        requestAnimationFrame(() => resolve(window.root.querySelectorAll('style').length)),
      );
    });
    expect(stylesAtFirstPaint).toBeGreaterThan(0);
    await expectStyled(user);
    await useSelect(user);

    const count = await user.countStyles();
    await user.page.evaluate("root.replaceChildren(document.createElement('x-order'))");
    await expectStyled(user);
    expect(await user.countStyles()).toBe(count);
  });
});
