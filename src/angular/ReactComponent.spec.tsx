import { startAngular } from '../../test/karma/angularApp';
import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  InjectionToken,
  PLATFORM_ID,
  signal,
} from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import React from 'react';
import { provideReact, ReactComponent, useInject, useSignal } from 'ngreact-islands/angular';
import { ReactValueAccessor } from 'ngreact-islands/angular/forms';
import { Hello, recorder, type } from '../../test/karma/components';
import { nextTask, throwing, until } from '../../test/karma/console';
import { newTag } from '../../test/karma/elementSpecs';
import { run } from '../../test/karma/run';

const UNIT = new InjectionToken('unit');
const Theme = React.createContext('none');

/** Shows the template in an OnPush component that has the given fields. */
function start(template, fields, providers) {
  class Root {
    constructor() {
      Object.assign(this, fields);
    }
  }
  Component({
    selector: newTag(),
    template,
    imports: [ReactComponent, ReactValueAccessor, FormsModule, ReactiveFormsModule],
    providers: [{ provide: UNIT, useValue: 'kg' }],
    changeDetection: ChangeDetectionStrategy.OnPush,
  })(Root);
  return startAngular(Root, providers);
}

function expectCaretKept(input) {
  input.addEventListener('input', () => input.setSelectionRange(2, 2), true);
  type(input, 'abc');
  return Promise.resolve().then(() => expect([input.value, input.selectionStart]).toEqual(['abc', 2]));
}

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

  describe('as a form control', () => {
    const field = () =>
      recorder(({ value = '', onChange, onBlur, disabled }) => <input {...{ value, onChange, onBlur, disabled }} />);

    it('works in a reactive form', async () => {
      const control = new FormControl('ac', Validators.minLength(4));
      const app = await start('<react-component [component]="View" [formControl]="control" />', {
        View: field(),
        control,
      });
      const input = app.find('input');
      await expectCaretKept(input);
      input.focus();
      input.blur();
      expect([control.value, control.valid, control.dirty, control.touched]).toEqual(['abc', false, true, true]);
      app.set(() => (control.reset(), control.disable()));
      expect([input.value, input.disabled]).toEqual(['', true]);
    });

    it('works with ngModel, under other prop names', async () => {
      const View = recorder();
      const app = await start(
        `{{ on }}<react-component [component]="View" [(ngModel)]="on" [modelProps]="{ value: 'checked', onChange: 'onToggle' }" />`,
        { View, on: true },
      );
      await until(() => View.props.checked);
      View.props.onToggle(false);
      await app.settled();
      expect([app.text(), View.props.checked]).toEqual(['false', false]);
    });
  });
});

describe('useInject and useSignal', () => {
  const show = (View) => start('<react-component [component]="View" />', { View });

  it('give what the element injector has, and null for an optional token', async () => {
    const app = await show(() => `${useInject(UNIT)} ${useInject(new InjectionToken('absent'), { optional: true })}`);
    expect(app.text()).toBe('kg null');
  });

  it('render for a new value only, and not after unmount', async () => {
    const count = signal(1);
    const isEven = computed(() => count() % 2 === 0);
    const View = recorder(() => String(useSignal(isEven)));
    const app = await show(View);
    for (const [value, text] of [
      [3, 'false'],
      [4, 'true'],
      [5, 'false'],
    ]) {
      count.set(value);
      await nextTask();
      await until(() => app.text() === text);
    }
    app.set({ View: null });
    count.set(6);
    await app.settled();
    expect(View.renders.length).toBe(3);
  });

  if (run.react >= 18) {
    it('keep the caret of an input whose value is a signal', async () => {
      const text = signal('ac');
      const app = await show(() => (
        <input value={useSignal(text)} onChange={(event) => text.set(event.target.value)} />
      ));
      await expectCaretKept(app.find('input'));
    });
  }

  it(
    'ask for the signal itself',
    throwing(async () => {
      expect((await show(() => useSignal(3))).takeErrors()).toEqual([jasmine.stringMatching('Pass the signal itself')]);
    }, /useSignal got/),
  );
});
