import React from 'react';
import { startApp } from '../../../test/karma/app';
import { recorder, type } from '../../../test/karma/components';
import { nextTask, until } from '../../../test/karma/console';
import { run } from '../../../test/karma/run';

describe('a function prop', () => {
  /** An island beside a `<p>` that shows `count`, with `bump` as its prop `fn`. */
  function start(View, list = ['fn', 'other']) {
    const app = startApp('<p>{{ count }}</p><my-view ng-if="!gone" fn="fn" other="other"></my-view>', {
      scope: { count: 0 },
      directives: { myView: [View, list] },
      setup: (module) => module.run(['$rootScope', (scope) => (scope.fn = (by = 1) => (scope.count += by))]),
    });
    return { ...app, shown: () => Number(app.find('p').textContent) };
  }

  it('runs inside $apply and returns its value', () => {
    const View = recorder();
    const app = start(View);
    expect(View.props.fn(5)).toBe(5);
    expect(app.shown()).toBe(5);
  });

  it('runs straight through during a digest', () => {
    const View = recorder();
    const app = start(View);
    expect(app.set(() => View.props.fn(2))).toBe(2);
    expect(app.shown()).toBe(2);
  });

  it('sends what it throws to $exceptionHandler', () => {
    const View = recorder();
    const app = start(View);
    app.set({ fn: () => JSON.parse('{') });
    View.props.fn();
    expect(app.takeErrors()).toEqual([jasmine.stringMatching('JSON')]);
  });

  it('passes untouched under wrapApply: false', () => {
    const View = recorder();
    const app = start(View, [['fn', { wrapApply: false }]]);
    expect(View.props.fn).toBe(app.scope.fn);
  });

  it('keeps its identity between renders, and gets a new one when it is replaced', () => {
    const View = recorder();
    const app = start(View);
    app.set({ other: 1 });
    app.set({ fn: () => 'new' });
    const [first, second, third] = View.renders.map(({ fn }) => fn);
    expect(second).toBe(first);
    expect(third).not.toBe(first);
    expect(third()).toBe('new');
  });

  it("keeps its own properties, and leaves the user's function as it was", () => {
    const View = recorder();
    const app = start(View);
    const $interval = app.injector.get('$interval');
    const before = Reflect.ownKeys($interval);
    app.set({ fn: $interval, other: Object.freeze(() => 1) });
    expect(View.props.fn.cancel(View.props.fn(() => {}, 1000))).toBe(true);
    expect(View.props.other()).toBe(1);
    expect(Reflect.ownKeys($interval)).toEqual(before);
  });

  it('is not wrapped if it is a class component, a wrapper or marked wrappedInApply', () => {
    class Cell extends React.Component {}
    const View = recorder();
    const app = start(View);
    for (const other of [Cell, View.props.fn, Object.assign(() => {}, { wrappedInApply: true })]) {
      app.set({ other });
      expect(View.props.other).toBe(other);
    }
  });

  it('can be a function component with hooks', () => {
    const app = start(({ other: Cell }) => (Cell ? <Cell /> : null));
    app.set({ other: () => <u>{React.useState('state')[0]}</u> });
    expect(app.find('u').textContent).toBe('state');
  });

  describe('called 200 times in a render', () => {
    const callMany = (fn) => Array.from({ length: 200 }, () => fn());

    it('costs one digest after a render that AngularJS caused', async () => {
      const app = start(({ fn, other }) => (other && callMany(fn), null));
      await nextTask();
      const digests = app.countDigests();
      app.set({ other: true });
      expect(app.shown()).toBe(200);
      await nextTask();
      expect(digests()).toBe(2);
    });

    const draw = (fn, on, turnOn) => (on && callMany(fn), (<button onClick={turnOn} />));
    function WithHook({ fn }) {
      const [on, setOn] = React.useState(false);
      return draw(fn, on, () => setOn(true));
    }
    class WithClass extends React.Component {
      state = {};
      render = () => draw(this.props.fn, this.state.on, () => this.setState({ on: true }));
    }
    for (const View of [WithHook, WithClass]) {
      it(`costs one digest after a render that the state of ${View.name} caused`, async () => {
        const app = start(View);
        await nextTask();
        const digests = app.countDigests();
        app.find('button').click();
        await until(() => app.shown() === 200);
        expect(digests()).toBe(run.internals ? 1 : 200);
      });
    }
  });

  it('that changes its own island at every render is stopped, with an error that names the prop', () => {
    const app = start(({ fn }) => (fn(), null));
    app.set((scope) => (scope.fn = () => (scope.other = (scope.other ?? 0) + 1)));
    expect(app.takeErrors()).toEqual([jasmine.stringMatching(/"other" of "my-view" changes with every render/)]);
    app.set({ gone: true });
    expect(app.find('my-view')).toBeNull();
  });

  const sources = {
    'a layout effect': (call, on) => React.useLayoutEffect(() => void (on && call()), [on]),
    'an effect': (call, on) => React.useEffect(() => void (on && call()), [on]),
    'a timer': (call, on) => React.useEffect(() => void (on && setTimeout(call)), [on]),
    'a promise': (call, on) => React.useEffect(() => void (on && Promise.resolve().then(() => call())), [on]),
  };
  for (const [source, useCall] of Object.entries(sources)) {
    for (const trigger of ['mount', 'state']) {
      function View({ fn, other }) {
        const [on, setOn] = React.useState(trigger === 'mount');
        useCall(() => fn(), on);
        return <button onClick={() => setOn(true)}>{other}</button>;
      }
      const startWith = (fn) => {
        const app = startApp('<p>{{ count }}</p><my-view ng-if="!gone" fn="fn" other="count"></my-view>', {
          directives: { myView: [View] },
          setup: (module) => module.run(['$rootScope', (scope) => (scope.fn = () => fn(scope))]),
        });
        app.find('button')?.click();
        return app;
      };

      it(`called from ${source} at ${trigger} updates the template and the island`, async () => {
        const app = startWith((scope) => (scope.count = 7));
        await until(() => app.text() === '77');
        expect(app.find('button').textContent).toBe('7');
      });

      it(`called from ${source} at ${trigger} may remove its own island`, async () => {
        const app = startWith((scope) => (scope.gone = true));
        await until(() => !app.find('my-view'));
        expect(app.scope.gone).toBe(true);
      });
    }
  }

  it('may remove its own island from a click, and still works from the clean-up', () => {
    function View({ fn, other }) {
      React.useLayoutEffect(() => () => void fn(3), []);
      return <button onClick={other} />;
    }
    const app = start(View);
    const host = app.find('my-view');
    app.set((scope) => (scope.other = () => (scope.gone = true)));
    app.find('button').click();
    expect([host.innerHTML, app.shown()]).toEqual(['', 3]);
  });

  it('keeps the caret of a controlled input', () => {
    const app = startApp('<my-field value="text" on-change="change">', {
      scope: { text: 'ac' },
      directives: {
        myField: [({ value, onChange }) => <input value={value} onChange={({ target }) => onChange(target.value)} />],
      },
    });
    app.set((scope) => (scope.change = (text) => (scope.text = text)));
    const input = app.find('input');
    input.focus();
    input.addEventListener('input', () => input.setSelectionRange(2, 2), true);
    type(input, 'abc');
    expect([app.scope.text, input.value, input.selectionStart]).toEqual(['abc', 'abc', 2]);
  });
});
