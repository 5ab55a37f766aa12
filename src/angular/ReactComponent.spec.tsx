import { expectCaretKept, startTemplate as start, UNIT } from '../../test/karma/angularTemplate';
import { afterEveryRender, NgZone, PLATFORM_ID, ViewEncapsulation } from '@angular/core';
import React from 'react';
import { createPortal } from 'react-dom';
import { provideReact, useInject } from 'ngreact-islands/angular';
import { Hello, recorder, type } from '../../test/karma/components';
import { throwing, until } from '../../test/karma/console';
import { run } from '../../test/karma/run';

const Theme = React.createContext('none');

describe('<react-component> in Angular', () => {
  const one = '<react-component [component]="View" [props]="{ name: name, fn: fn }" />';

  it('renders once for each change, and is current when change detection ends', async () => {
    const View = recorder(Hello);
    const app = await start(one, { View, name: 'Io', fn() {} });
    expect(app.find('react-component').innerHTML).toBe('<b>Hello Io</b>');
    app.set({ name: 'Mars' });
    expect(app.text()).toBe('Hello Mars');
    app.set({});
    await app.settled();
    expect([View.renders.length, View.renders[1].fn === View.renders[0].fn]).toEqual([2, true]);
  });

  it('follows its component, and unmounts with its view and with the app', async () => {
    let mounted = 0;
    const View = () => (React.useLayoutEffect(() => (mounted++, () => void mounted--), []), 'x');
    const app = await start('@for (n of list; track n) { <react-component [component]="View" /> }', {
      View: null,
      list: [1, 2, 3],
    });
    app.set({ View });
    app.set({ list: [3, 1] });
    expect([app.text(), mounted]).toEqual(['xx', 2]);
    app.appRef.destroy();
    expect(mounted).toBe(0);
  });

  it("renders a callback's new props with the handler's state, when the handler ends", async () => {
    const renders = [];
    function View({ name, fn }) {
      const [step, setStep] = React.useState(0);
      renders.push(name + step);
      return <button onClick={() => (setStep(1), fn(), renders.push('handled'), setStep(2))} />;
    }
    const app = await start(one, { View, name: 'a', fn: () => (app.root.name = 'b') });
    app.find('button').click();
    await app.settled();
    expect(renders).toEqual(['a0', 'handled', 'b2']);
  });

  it('unmounts a component before its successor is constructed', async () => {
    const log = [];
    function View({ name }) {
      React.useState(() => log.push(`construct ${name}`));
      React.useEffect(() => () => void log.push(`unmount ${name}`), []);
      return null;
    }
    const app = await start(`@for (name of names; track name) { ${one} }`, { View, names: ['a', 'b'] });
    app.set({ names: ['a', 'c'] });
    // React 16 ends a removed component's effects in its own time.
    if (run.react === 16) await until(() => log.length === 4);
    expect(log.slice(2)).toEqual(['unmount b', 'construct c']);
  });

  it('hears no blur as change detection removes it, but one that change detection causes otherwise', async () => {
    const fn = jasmine.createSpy('onBlur');
    const View = ({ fn }) => <input onBlur={fn} />;
    const app = await start(`@if (!gone) { ${one} } {{ effect?.() }}`, { View, fn });
    const input = app.find('input');
    input.focus();
    app.set({ effect: () => input.blur() });
    app.root.effect = undefined;
    await until(() => fn.calls.any());
    input.focus();
    app.set({ gone: true });
    await new Promise((resolve) => setTimeout(resolve, 10));
    expect(fn).toHaveBeenCalledTimes(1);
  });

  it('updates an OnPush view after a callback', async () => {
    const View = recorder();
    const app = await start(`{{ name }}${one}`, { View });
    app.set((root) => (root.fn = (name) => (root.name = name)));
    await app.settled();
    expect(View.props.fn('set')).toBe('set');
    await app.settled();
    expect([app.text(), View.props.name]).toEqual(['set', 'set']);
  });

  it('keeps the caret of an input whose value Angular holds', async () => {
    const app = await start(one, {
      View: ({ name, fn }) => <input value={name} onChange={(event) => fn(event.target.value)} />,
      name: 'ac',
    });
    app.set((root) => (root.fn = (name) => (root.name = name)));
    await expectCaretKept(app.find('input'));
  });

  it("starts no change detection for React's own events, timers, state or render props", async () => {
    function View({ fn }) {
      const [n, setN] = React.useState(0);
      React.useEffect(() => void (n > 0 && n < 3 && setTimeout(() => setN(n + 1))), [n]);
      return <button onClick={() => setN(1)}>{run.internals ? fn(n) : n}</button>;
    }
    const app = await start(one, { View, fn: (n) => n });
    let ticks = 0;
    afterEveryRender(() => ticks++, { injector: app.injector });
    await app.settled();
    ticks = 0;
    document.body.dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
    app.find('button').click();
    await until(() => app.text() === '3');
    await app.settled();
    expect(ticks).toBe(0);
  });

  it('takes a callback from an effect while the user types', async () => {
    function View({ name, fn }) {
      React.useLayoutEffect(() => void fn?.({ length: name.length }), [name]);
      return <input value={name} onChange={(event) => fn({ name: event.target.value })} />;
    }
    const app = await start(`{{ length }}${one}`, { View, name: '' });
    app.set({ fn: (change) => Object.assign(app.root, change) });
    type(app.find('input'), 'ab');
    await app.settled();
    expect([app.text(), app.find('input').value]).toEqual(['2', 'ab']);
  });

  // React 16 hears no events from a shadow root.
  if (run.react >= 17) {
    it('keeps the caret in a shadow root', async () => {
      const View = ({ name, fn }) => <input value={name} onChange={(event) => fn(event.target.value)} />;
      const app = await start(one, { View, name: 'ac' }, [], { encapsulation: ViewEncapsulation.ShadowDom });
      app.set((root) => (root.fn = (name) => (root.name = name)));
      await expectCaretKept(app.element.shadowRoot.querySelector('input'));
    });
  }

  if (run.ZONE) {
    const countTicksOfMouseMove = async (app, target) => {
      let ticks = 0;
      afterEveryRender(() => ticks++, { injector: app.injector });
      await app.settled();
      ticks = 0;
      target.dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
      await app.settled();
      return ticks;
    };

    it("keeps React's listeners out of the zone that an island's first event comes from", async () => {
      const app = await start(`@for (name of names; track $index) { ${one} }`, { View: Hello, names: Array(40) });
      const last = app.element.lastElementChild.firstChild;
      app.injector.get(NgZone).run(() => last.click());
      expect(await countTicksOfMouseMove(app, last)).toBe(0);
    });

    it('keeps them out when a callback opens a popup', async () => {
      const layer = document.createElement('div');
      function View({ fn }) {
        const [open, setOpen] = React.useState(false);
        return <button onClick={() => fn(setOpen)}>{open && createPortal(<i />, layer)}</button>;
      }
      const app = await start(one, { View, fn: (setOpen) => setOpen(true) });
      app.find('button').click();
      await until(() => layer.firstChild);
      expect(await countTicksOfMouseMove(app, layer.firstChild)).toBe(0);
    });
  }

  it('projects live content, whose islands inherit context', async () => {
    const Panel = ({ hidden, children }) => (
      <Theme.Provider value="dark">
        <main>{!hidden && children}</main>
      </Theme.Provider>
    );
    const app = await start(
      `<react-component [component]="Panel" [props]="{ hidden: hidden }">
         @for (n of list; track n) {<i>{{ n }}</i><react-component [component]="Themed" />}
       </react-component>`,
      { Panel, Themed: () => React.useContext(Theme), list: [1] },
    );
    expect(app.find('main').textContent).toBe('1dark');
    app.set({ hidden: true, list: [2, 1] });
    expect(app.text()).toBe('');
    app.set({ hidden: false, list: [2, 1, 3] });
    expect(app.find('main').textContent).toBe('2dark1dark3dark');
  });

  it(
    'takes a wrapper, an errorFallback and strictMode, and sends errors to ErrorHandler',
    throwing(async () => {
      const wrapper = ({ children }) => <Theme.Provider value={useInject(UNIT)}>{children}</Theme.Provider>;
      const Broken = () => {
        throw new Error('boom');
      };
      const app = await start(
        '<react-component [component]="Broken" />|<react-component [component]="Themed" />',
        { Broken, Themed: () => React.useContext(Theme) },
        [
          provideReact({ wrapper, errorFallback: () => 'sorry', strictMode: true }),
          { provide: UNIT, useValue: 'root' },
        ],
      );
      expect([app.text(), app.takeErrors()]).toEqual(['sorry|root', ['ngreact-islands: "Broken" threw: boom']]);
    }),
  );

  it('renders only its content on a server', async () => {
    const template = '<react-component [component]="Hello">content</react-component>';
    const app = await start(template, { Hello }, [{ provide: PLATFORM_ID, useValue: 'server' }]);
    await app.settled();
    expect(app.text()).toBe('content');
  });

  it('says what is wrong with its inputs and options', async () => {
    const app = await start(
      `<react-component [component]="'Hello'" /><react-component [component]="Hello" [props]="3" />`,
      { Hello },
    );
    expect(app.takeErrors()).toEqual([
      jasmine.stringMatching('is "Hello", not a component'),
      jasmine.stringMatching('is 3, not an object'),
    ]);
    expect(() => provideReact({ strict: true })).toThrowError(/no option "strict"/);
  });
});
