import React from 'react';
import { defineElement } from 'ngreact-islands/element';
import { preloadRemote, remoteComponent } from 'ngreact-islands/remote';
import { startApp } from '../../test/karma/app';
import { allowConsole, nextTask, throwing, until } from '../../test/karma/console';
import { newTag } from '../../test/karma/elementSpecs';
import { renderReact } from '../../test/karma/reactRoot';
import { GREETER, newUrl, remote } from '../../test/karma/remoteOptions';

async function show(options, props = { name: 'Io' }) {
  const root = renderReact(React.createElement(remoteComponent(options), props));
  await until(() => root.element.textContent);
  return root.element;
}

const pause = () => new Promise((resolve) => setTimeout(resolve, 30));

describe('remoteComponent', () => {
  it('shows the fallback, then the remote, and calls onLoad once, under StrictMode too', async () => {
    const options = remote(GREETER, { fallback: 'wait', onLoad: jasmine.createSpy() });
    const Remote = remoteComponent(options);
    const { element } = renderReact(
      <React.StrictMode>
        <Remote name="Io" />
      </React.StrictMode>,
    );
    expect(element.textContent).toBe('wait');
    await until(() => element.textContent === 'Hi Io' && options.onLoad.calls.any());
    expect([options.onLoad.calls.count(), options.fetch.calls.count()]).toEqual([1, 1]);
  });

  it('works in a directive and in a custom element', async () => {
    const Remote = remoteComponent(remote());
    const tag = newTag();
    defineElement(tag, Remote, { props: ['name'] });
    const app = startApp(`<my-view name="1"></my-view>,<${tag} name="2"></${tag}>`, {
      directives: { myView: [Remote] },
    });
    await until(() => app.text() === 'Hi 1,Hi 2');
    expect(app.errors).toEqual([]);
  });

  const exportsOf = {
    'the named export': ['exports.A = () => "a"; exports.default = () => "default"', 'A', 'a'],
    'the default export': ['exports.App = () => "app"; exports.default = () => "default"', undefined, 'default'],
    'the only export': ['exports.__esModule = true; exports.A = () => "a"', undefined, 'a'],
    App: ['exports.A = () => "a"; exports.App = () => "app"', undefined, 'app'],
    'module.exports itself': ['module.exports = require("react").memo(() => "itself")', undefined, 'itself'],
    'no export among several': ['exports.A = exports.B = () => "a"', undefined, 'missing-export'],
    'no export that is inherited': ['exports.A = () => "a"', 'constructor', 'missing-export'],
    'no export that is data': ['exports.default = 3', undefined, 'missing-export'],
  };
  for (const [name, [source, chosen, text]] of Object.entries(exportsOf)) {
    it(`takes ${name}`, async () => expect((await show(remote(source, { export: chosen }))).textContent).toBe(text));
  }

  it('defines and renders a custom element class, with props as properties', async () => {
    const source =
      'exports.default = class extends HTMLElement { set list(list) { this.textContent = list.join("+"); } }';
    expect((await show(remote(source), { list: [1, 2], innerHTML: '<hr>' })).innerHTML).toMatch(
      /^<react-remote-\d+>1\+2</,
    );
  });

  it('serves shared modules and the JSX runtime on every React', async () => {
    const source = `const { jsx, jsxs } = require("react/jsx-runtime");
      exports.default = () => jsxs("p", { children: [jsx("b", { children: require("unit") }), [jsx("i", {}, "key")]] })`;
    expect((await show(remote(source, { shared: { unit: 'kg' } }))).innerHTML).toBe('<p><b>kg</b><i></i></p>');
  });

  it('asks a url function once for all, and again after a failure', async () => {
    const url = jasmine.createSpy();
    url.and.callFake(async () => (url.calls.count() > 1 ? newUrl() : Promise.reject(new Error('no token'))));
    const options = remote(GREETER, { url });
    const failed = await show(options);
    expect(failed.firstChild.title).toMatch('the url function threw: no token');
    failed.firstChild.click();
    await Promise.all([show(options), show(options), until(() => failed.textContent === 'Hi Io')]);
    expect([url.calls.count(), options.fetch.calls.count()]).toEqual([2, 1]);
  });

  it('renders at once after preloadRemote, which rejects for a fault', async () => {
    const options = remote();
    await preloadRemote(options);
    expect(renderReact(React.createElement(remoteComponent(options), { name: 'Io' })).element.textContent).toBe(
      'Hi Io',
    );
    await expectAsync(preloadRemote(remote('('))).toBeRejectedWith(jasmine.objectContaining({ code: 'syntax' }));
  });

  it('is silent when it unmounts mid-load', async () => {
    let fail;
    const options = remote(() => new Promise((_resolve, reject) => (fail = reject)), {
      errorFallback: undefined,
      onError: jasmine.createSpy(),
    });
    const root = renderReact(React.createElement(remoteComponent(options)));
    await until(() => fail);
    root.render(null);
    fail(new Error('late'));
    await nextTask();
    expect(options.onError).not.toHaveBeenCalled();
  });

  it('does not loop where a remote makes another in its render', async () => {
    const inner = remote();
    let renders = 0;
    const Nested = () => (renders++, React.createElement(remoteComponent({ ...inner }), { name: 'inner' }));
    const element = await show(remote('exports.default = require("Nested")', { shared: { Nested } }));
    await nextTask();
    expect([element.textContent, renders, inner.fetch.calls.count()]).toEqual(['Hi inner', 1, 1]);
  });

  it('waits until it is visible, or the page is idle', async () => {
    const [visible, idle] = ['visible', 'idle'].map((when) => remote(GREETER, { when, fallback: '.' }));
    const { element } = renderReact(
      <div hidden>
        {[visible, idle].map((options, key) => React.createElement(remoteComponent(options), { key, name: key }))}
      </div>,
    );
    await until(() => element.textContent === '.Hi 1');
    expect(visible.fetch).not.toHaveBeenCalled();
    element.firstChild.hidden = false;
    element.scrollIntoView();
    await until(() => element.textContent === 'Hi 0Hi 1');
  });

  it('waits for a named event, also one that does not bubble', async () => {
    const options = remote(GREETER, { when: { event: 'cart:open' }, fallback: 'wait' });
    const element = await show(options);
    await pause();
    expect(options.fetch).not.toHaveBeenCalled();
    element.dispatchEvent(new Event('cart:open'));
    await until(() => element.textContent === 'Hi Io');
  });

  const INTERACTIONS = {
    hover: (button) => button.dispatchEvent(new PointerEvent('pointerover', { bubbles: true })),
    focus: (button) => button.focus(),
  };
  for (const [name, interact] of Object.entries(INTERACTIONS)) {
    it(`waits for the first ${name} of its fallback, which stays while it loads`, async () => {
      let answer;
      const options = remote(() => new Promise((resolve) => (answer = resolve)), {
        when: 'interaction',
        fallback: <button>wait</button>,
      });
      const element = await show(options);
      const button = element.querySelector('button');
      await pause();
      expect(options.fetch).not.toHaveBeenCalled();
      interact(button);
      await until(() => answer);
      await nextTask();
      expect(button.isConnected).toBe(true);
      answer(GREETER);
      await until(() => element.textContent === 'Hi Io');
    });
  }

  it("evaluates a module once, whoever mistypes its export, until that one's retry", async () => {
    const options = remote();
    const mistyped = await show({ ...options, export: 'Greter' });
    await show(options);
    await show({ ...options, export: 'Greter' });
    await show(options);
    expect(options.fetch.calls.count()).toBe(1);
    mistyped.firstChild.click();
    await until(() => options.fetch.calls.count() === 2);
  });

  const ENCODINGS = {
    'the declared charset': ['charset=ISO-8859-1', (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0))],
    'a byte-order mark before it': ['charset=ISO-8859-1', (text) => `\uFEFF${text}`],
    'the mark of UTF-16': ['', (text) => Uint16Array.from(`\uFEFF${text}`, (letter) => letter.charCodeAt(0))],
    'UTF-8 for an unknown charset': ['charset=klingon', (text) => text],
  };
  for (const [name, [charset, encode]] of Object.entries(ENCODINGS)) {
    it(`reads CommonJS by ${name}`, async () => {
      const headers = { 'Content-Type': `text/javascript; ${charset}` };
      const response = new Response(encode('exports.default = () => "Größe"'), { headers });
      expect((await show(remote(() => response))).textContent).toBe('Größe');
    });
  }

  it('says that a relative require cannot be shared', async () => {
    expect((await show(remote('require("./chunk.js")'))).firstChild.title).toMatch('as one file');
  });

  it(
    'gives the errorFallback what the remote throws, and loads it anew at a retry',
    throwing(async () => {
      const sources = ['exports.default = () => { throw new Error("boom"); }', GREETER];
      allowConsole(/boom/);
      const element = await show(remote(() => sources.shift()));
      expect(element.textContent).toBe('render');
      element.firstChild.click();
      await until(() => element.textContent === 'Hi Io');
    }),
  );

  it("with no errorFallback, reports to its island's host, and the rest of the island stays", async () => {
    const Remote = remoteComponent(remote('(', { errorFallback: undefined }));
    const app = startApp('<my-view></my-view>', {
      directives: {
        myView: [
          () => (
            <>
              kept
              <Remote />
            </>
          ),
        ],
      },
    });
    await until(() => app.errors.length);
    expect([app.errors.splice(0)[0].code, app.text()]).toEqual(['syntax', 'kept']);
  });

  const refused = [
    [{ url: ' JavaScript:alert(1)' }, 'bad-url'],
    [{ url: 'java\nscript:alert(1)', format: 'html' }, 'bad-url'],
    [{ url: async () => 'javascript:alert(1)' }, 'bad-url'],
    [{ url: undefined }, 'bad-url'],
    [{ format: 'umd' }, 'bad-options'],
    [{ format: 'global' }, 'bad-options'],
    [{ integrity: 'md5-abc' }, 'bad-options'],
    [{ timeout: -1 }, 'bad-options'],
    [{ when: 'later' }, 'bad-options'],
    [{ when: { event: 3 } }, 'bad-options'],
  ];
  refused.forEach(([given, code], index) => {
    it(`refuses bad options (${index + 1}) as ${code}, and asks for nothing`, async () => {
      const options = remote(GREETER, given);
      expect([(await show(options)).textContent, options.fetch.calls.count()]).toEqual([code, 0]);
    });
  });
});
