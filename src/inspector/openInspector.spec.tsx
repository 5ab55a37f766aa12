import React from 'react';
import { defineElement } from 'ngreact-islands/element';
import { openInspector } from 'ngreact-islands/inspector';
import { startApp } from '../../test/karma/app';
import { Counter, Hello, type } from '../../test/karma/components';
import { nextTask, until } from '../../test/karma/console';
import { newTag } from '../../test/karma/elementSpecs';
import { renderReact } from '../../test/karma/reactRoot';

const KEY = 'ngreact-islands:inspector';

const SHORTCUT = { altKey: true, shiftKey: true, code: 'KeyI' };

const press = (target, init) => (
  target.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, composed: true, ...init })),
  nextTask()
);

describe('the inspector', () => {
  let close;
  const open = (options) => (close = openInspector(options));
  const shadow = () => document.querySelector('ngreact-inspector').shadowRoot;
  const all = (selector) => [...shadow().querySelectorAll(selector)];
  const rows = () => all('tbody tr:first-child').map((row) => [...row.children].map((cell) => cell.textContent));
  const button = (text) => all('button').find(({ textContent }) => textContent.startsWith(text));
  const layout = () => all('section')[0].className;

  async function choose(label, value) {
    const select = shadow().querySelector(`select[aria-label=${label}]`);
    select.value = value;
    select.dispatchEvent(new Event('change', { bubbles: true }));
    await nextTask();
  }

  afterEach(() => (close?.(), sessionStorage.clear()));

  it('lists and outlines islands of every host, from before and after it opened, until they unmount', async () => {
    const tag = newTag();
    defineElement(tag, Hello, { shadow: 'closed' });
    const app = startApp('<hello ng-if="!gone" name="1"></hello>', { directives: { hello: [Hello] } });
    open();
    app.element.append(document.createElement(tag));
    app.element.scrollIntoView();
    await until(() => rows().length === 2 && all('.outline').length === 2);
    expect(
      rows()
        .map(([name]) => name)
        .sort(),
    ).toEqual(['Hello', tag]);
    const outline = all('.outline')
      .find(({ textContent }) => textContent === 'Hello')
      .getBoundingClientRect();
    expect(outline.left).toBeCloseTo(app.find('b').getBoundingClientRect().left, 0);
    app.set({ gone: true });
    await until(() => rows().length === 1);
  });

  it('counts renders, names the prop that last changed, and puts the slow watch on top', async () => {
    const slow = {
      get n() {
        for (const begin = performance.now(); performance.now() < begin + 5;);
        return 1;
      },
    };
    open();
    const app = startApp('<quick a="a" b="b" watch-depth="collection"></quick><slow data="slow"></slow>', {
      scope: { a: 1, b: [], slow },
      values: { Quick: () => 'q', Slow: () => 's' },
      directives: { quick: ['Quick'], slow: ['Slow'] },
    });
    const quickRow = () =>
      rows()
        .find(([name]) => name === 'Quick')
        ?.slice(1, 4)
        .join('|');
    app.set({ a: 2 });
    await until(() => quickRow() === 'collection|2|a');
    for (let n = 0; n < 10; n++) app.set(({ b }) => b.push(n));
    await until(() => quickRow() === 'collection|12|b (in place)');
    expect(rows()[0].slice(0, 3)).toEqual(['Slow', 'value', '1']);
    expect(all('.slow')[0].closest('tr').textContent).toContain('Slow');
    button('Reset').click();
    await until(() => quickRow() === 'collection|0|–');
  });

  describe('on a page with many islands', () => {
    const Cell = ({ n }) => <b>{n}</b>;
    const Card = () => <p style={{ height: 80, margin: 0 }}>card</p>;
    const labels = () => all('.outline span').map(({ textContent }) => textContent);
    const names = () => rows().map(([name]) => name);
    const point = (node, type) => node.dispatchEvent(new PointerEvent(type, { bubbles: true, composed: true }));
    function start(html) {
      const app = startApp(`<div style="position: fixed; top: 20px; left: 0; width: 300px">${html}</div>`, {
        scope: { list: [...Array(30).keys()], base: 0 },
        directives: { cell: [Cell, ['n']], card: [Card] },
      });
      open();
      return app;
    }
    const CELLS = '<cell ng-repeat="n in list" n="base + n"></cell>';

    it('labels those that have room, and the one under the pointer', async () => {
      const app = start(`<card></card>${CELLS}`);
      expect([all('.outline').length, labels()]).toEqual([31, ['Card']]);
      const cell = app.findAll('b')[7];
      point(cell, 'pointerover');
      await until(() => labels().length === 2);
      const label = all('.active span')[0];
      expect(label.textContent).toBe('Cell');
      expect(label.getBoundingClientRect().bottom).toBeCloseTo(cell.getBoundingClientRect().top, 0);
      point(cell, 'pointerout');
      await until(() => labels().length === 1);
    });

    it('puts no label over another, once few are left', async () => {
      const app = start(CELLS);
      app.set({ list: [1, 2] });
      await until(() => all('.outline').length === 2);
      expect(labels()).toEqual(['Cell']);
    });

    it('outlines none that is scrolled out of an element', async () => {
      const app = start('<div style="height: 100px; overflow: auto"><card ng-repeat="n in list"></card></div>');
      expect(all('.outline').length).toBe(2);
      app.find('card').parentNode.scrollTop = 70;
      await until(() => all('.outline').length === 3);
    });

    it('totals those of one component, and lists them on demand', async () => {
      const app = start(`<card></card>${CELLS}`);
      app.set({ base: 100 });
      await until(() => rows()[0][2] === '30');
      expect([names(), rows()[0].slice(1, 4)]).toEqual([
        ['Cell × 30', 'Card'],
        ['value', '30', 'n'],
      ]);
      button('Cell ×').click();
      await until(() => button('Show more (10 left)'));
      expect(all('dt').map(({ textContent }) => textContent)).toEqual(['watching n']);
      button('Show more').click();
      await until(() => names().length === 32);
      button('Cell #').click();
      await until(() => all('dd').length === 3);
      expect(all('dd')[1].textContent).toMatch(/^1\d\d$/);
    });

    it('marks all islands of a total that is pointed at, without labels', async () => {
      start(CELLS);
      button('Cell ×').dispatchEvent(new MouseEvent('mouseover', { bubbles: true, composed: true }));
      await until(() => all('.active').length === 30);
      expect(labels()).toEqual([]);
    });
  });

  describe('on a page with waiting islands', () => {
    const waiting = () => all('.waiting tbody tr').map((row) => [...row.children].map((cell) => cell.textContent));
    const title = () => button('Islands').textContent;
    const start = () =>
      startApp(
        `<card react-when="interaction">Wait</card><hello ng-if="!gone" react-when="interaction">Wait</hello>
        <div hidden><hello ng-repeat="n in list" react-when="visible"></hello></div>`,
        {
          scope: { list: [...Array(300).keys()] },
          values: { Hello, Card: () => 'card' },
          directives: { hello: ['Hello'], card: ['Card'] },
        },
      );

    it('gives one line to those that wait alike, the most first, and filters them', async () => {
      start();
      open();
      expect([title(), waiting()[0]]).toEqual(['Islands: 0, 302 waiting', ['Hello × 300', 'visible']]);
      expect(waiting().slice(1).sort()).toEqual([
        ['Card', 'interaction'],
        ['Hello', 'interaction'],
      ]);
      type(all('input')[0], 'car');
      await until(() => waiting().length === 1);
      expect([title(), waiting()]).toEqual(['Islands: 0, 302 waiting', [['Card', 'interaction']]]);
    });

    it('lists them until they mount or are destroyed', async () => {
      open();
      const app = start();
      await until(() => waiting().length === 3);
      app.find('card').dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
      app.set({ list: [], gone: true });
      await until(() => title() === 'Islands: 1');
      expect([all('.waiting'), rows().map(([name, , renders]) => [name, renders])]).toEqual([[], [['Card', '1']]]);
    });
  });

  it('shows props as text, however odd, without running getters, and filters by name', async () => {
    const getter = jasmine.createSpy();
    const odd = Object.defineProperty({ list: Array(20).fill(1), node: document.body }, 'lazy', {
      get: getter,
      enumerable: true,
    });
    odd.self = odd;
    startApp('<hello name="markup" odd="odd" watch-depth="reference"></hello><counter></counter>', {
      scope: { markup: '<img src=x>', odd: { odd } },
      directives: { hello: [Hello], counter: [Counter] },
    });
    open();
    type(all('input')[0], 'hel');
    button('Hello').click();
    await until(() => all('dd').length);
    expect([rows().length, all('img'), all('dd')[0].textContent]).toEqual([1, [], '"<img src=x>"']);
    expect(all('dd')[1].textContent).toBe('{ odd: { list: Array(20), node: <body>, lazy: (getter), self: {…} } }');
    expect(getter).not.toHaveBeenCalled();
  });

  it('shows the hidden React app, live, and gives it back', async () => {
    const { element } = renderReact(<Counter />);
    element.style.display = 'none';
    open({ reactApp: element });
    expect(element.offsetHeight).toBe(0);
    button('React app').click();
    element.firstChild.click();
    await until(() => element.offsetHeight > 0);
    close();
    expect([element.parentNode, element.offsetHeight, element.textContent]).toEqual([document.body, 0, '1']);
  });

  it('takes each size and corner, and remembers them only if asked', async () => {
    open({ size: 'mini' });
    await choose('Size', 'full');
    expect([layout(), localStorage.getItem(KEY)]).toEqual(['panel full bottom-right', null]);
    open({ remember: sessionStorage });
    await choose('Size', 'mini');
    await choose('Corner', 'top-left');
    expect(JSON.parse(sessionStorage.getItem(KEY))).toEqual({ version: 1, size: 'mini', corner: 'top-left' });
    open({ remember: sessionStorage });
    expect([layout(), all('section')[0].getBoundingClientRect().top]).toEqual(['panel mini top-left', 8]);
  });

  it('opens as version 1 of its record says', () => {
    sessionStorage.setItem(KEY, '{"version":1,"size":"full","corner":"bottom-left"}');
    open({ remember: sessionStorage, size: 'hidden', corner: 'top-right' });
    expect(layout()).toBe('panel full bottom-left');
  });

  const refusal = new DOMException('Access is denied.', 'SecurityError');
  const blocks = {
    getter: () => spyOnProperty(window, 'localStorage').and.throwError(refusal),
    methods: () => ['getItem', 'setItem'].map((name) => spyOn(Storage.prototype, name).and.throwError(refusal)),
  };
  for (const [part, block] of Object.entries(blocks)) {
    it(`works where localStorage is blocked at its ${part}`, async () => {
      block();
      open({ remember: true });
      await choose('Size', 'mini');
      expect(layout()).toBe('panel mini bottom-right');
    });
  }

  for (const record of ['{', 'null', '{"version":2,"size":"full"}', '{"version":1,"size":"huge"}']) {
    it(`opens as usual on the record ${record}`, () => {
      sessionStorage.setItem(KEY, record);
      open({ remember: sessionStorage });
      expect(layout()).toBe('panel half bottom-right');
    });
  }

  it('opens with Alt+Shift+I and hides with Escape, keeping the focus', async () => {
    open({ size: 'hidden' });
    await press(document.body, SHORTCUT);
    expect([layout(), shadow().activeElement]).toEqual(['panel half bottom-right', button('Islands')]);
    await press(all('input')[0], { key: 'Escape' });
    expect([layout(), all('.outline'), shadow().activeElement]).toEqual([
      'panel hidden bottom-right',
      [],
      button('Islands'),
    ]);
  });

  it('hides at Escape in the React app too, and leaves the focus of the page alone', async () => {
    const { element } = renderReact(<Counter />);
    const input = startApp('<input>').find('input');
    open({ reactApp: element });
    button('React app').click();
    await until(() => element.assignedSlot);
    await press(element.firstChild, { key: 'Escape' });
    expect(layout()).toContain('hidden');
    await press(input, SHORTCUT);
    input.focus();
    await press(input, SHORTCUT);
    expect([layout(), document.activeElement]).toEqual(['panel hidden bottom-right', input]);
  });

  it("keeps its styles to itself and the page's out, and leaves islands working when it closes", () => {
    const app = startApp('<style>* { letter-spacing: 9px }</style><table></table><hello name="n"></hello>', {
      directives: { hello: [Hello] },
    });
    open();
    expect([
      getComputedStyle(button('Islands').parentNode).letterSpacing,
      getComputedStyle(app.find('table')).borderCollapse,
    ]).toEqual(['normal', 'separate']);
    close();
    app.set({ n: 1 });
    expect([app.find('b').textContent, document.querySelector('ngreact-inspector')]).toEqual(['Hello 1', null]);
  });

  it('says what is wrong with its options', () => {
    expect(() => openInspector({ size: 'big' })).toThrowError(/no size "big". Use hidden, mini/);
    expect(() => openInspector({ reactApp: '#root' })).toThrowError(/Pass the element/);
  });
});
