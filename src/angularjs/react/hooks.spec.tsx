import React from 'react';
import { AngularJSProvider, useApply, useScope, useService, useWatch } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';
import { allowConsole, nextTask, throwing, until } from '../../../test/karma/console';
import { renderReact } from '../../../test/karma/reactRoot';

const start = (View, options, html = '<my-view ng-if="!gone" n="n"></my-view>') =>
  startApp(html, {
    directives: {
      myView: [
        (props) => (
          <div>
            <View {...props} />
          </div>
        ),
      ],
    },
    ...options,
  });

describe('the wrapper', () => {
  const Count = React.createContext();

  it('is mounted once, shares its state, outlives its islands and can use the hooks', async () => {
    let mounts = 0;
    function wrapper({ children }) {
      const [count, setCount] = React.useState(() => (mounts++, 0));
      const text = `${count}${useService('unit')}${useWatch('mark')}`;
      return <Count.Provider value={{ text, add: () => setCount(count + 1) }}>{children}</Count.Provider>;
    }
    const View = () => <button onClick={React.useContext(Count).add}>{React.useContext(Count).text}</button>;
    const app = start(
      View,
      { config: { wrapper }, values: { unit: 'kg' }, scope: { mark: '.' } },
      '<div ng-if="!gone"><my-view></my-view><my-view></my-view></div>',
    );
    app.find('button').click();
    await nextTask();
    expect(app.text()).toBe('1kg.1kg.');
    app.set({ gone: true });
    app.set({ gone: false, mark: '!' });
    expect([app.text(), mounts]).toEqual(['1kg!1kg!', 1]);
  });

  it('may hold the islands back, which then mount with their latest props', () => {
    const app = start(({ n }) => n, {
      config: { wrapper: ({ children }) => (useWatch('ready') ? children : null) },
      scope: { n: 1 },
    });
    app.set({ n: 2 });
    expect(app.text()).toBe('');
    app.set({ ready: true });
    expect(app.text()).toBe('2');
  });

  it(
    'is reported if it throws, and the islands go on without it',
    throwing(() => {
      const app = start(() => 'alone', {
        config: {
          wrapper: () => {
            throw new Error('boom');
          },
        },
      });
      expect([app.takeErrors(), app.text()]).toEqual([['ngreact-islands: the wrapper threw: boom'], 'alone']);
    }),
  );
});

describe('useService and useScope', () => {
  it("give a service, and the island's own scope", () => {
    const app = start(
      () => useService('unit') + useScope().n,
      { values: { unit: 'kg' } },
      '<my-view ng-repeat="n in [1, 2]">',
    );
    expect(app.text()).toBe('kg1kg2');
  });

  it(
    'name a service that is missing',
    throwing(() => {
      expect(start(() => useService('crat')).takeErrors()).toEqual([
        jasmine.stringMatching('no service named "crat". Check the name'),
      ]);
    }, /no service/),
  );

  it(
    'say what to do outside any app',
    throwing(() => {
      let caught;
      function View() {
        try {
          useScope();
        } catch (error) {
          caught = error;
        }
        return null;
      }
      renderReact(<View />);
      expect(caught.message).toMatch(
        'useScope is outside any AngularJS app. Use it in an island, or under <AngularJSProvider>',
      );
    }),
  );
});

describe('useWatch', () => {
  for (const strictMode of [false, true]) {
    it(`follows an expression, in place too, and stops at unmount${strictMode ? ' under StrictMode' : ''}`, () => {
      const View = ({ n }) => (n ? null : <Watcher />);
      const Watcher = () => useWatch('list').join();
      const app = start(View, { scope: { list: [1] }, config: { strictMode } });
      const watchers = app.scope.$$watchersCount;
      app.set(({ list }) => list.push(2));
      expect(app.text()).toBe('1,2');
      app.set({ n: 1 });
      expect(app.scope.$$watchersCount).toBe(watchers - 1);
    });
  }

  it('renders once at mount, and once for a digest that changes both it and a prop', async () => {
    const View = recorder(({ n }) => `${n}${useWatch('m')}`);
    const app = start(View, { scope: { n: 1, m: 1 } });
    await nextTask();
    app.set({ n: 2, m: 2 });
    app.set({});
    expect([app.text(), View.renders.length]).toEqual(['22', 2]);
  });

  it('follows a function that closes over props and makes a fresh value', () => {
    const app = start(({ n }) => useWatch((scope) => scope.list.filter((item) => item > n)).join(), {
      scope: { n: 1, list: [1, 2, 3] },
    });
    app.set({ n: 2 });
    expect(app.text()).toBe('3');
    app.set(({ list }) => list.push(4));
    expect(app.text()).toBe('3,4');
  });

  it('follows a change of expression, and honours depth and ::', () => {
    const View = ({ n }) => [useWatch(n), useWatch('list', 'reference').length, useWatch('::a')].join();
    const app = start(View, { scope: { n: 'a', a: 1, b: 2, list: [] } });
    app.set(({ list }) => list.push(1));
    expect(app.text()).toBe('1,0,1');
    app.set({ n: 'b', a: 3, list: [] });
    expect(app.text()).toBe('2,0,1');
  });

  it('settles on a function that is fresh each time at reference depth', async () => {
    const View = recorder(() => useWatch(() => ({}), 'reference') && 'done');
    const app = start(View);
    await nextTask();
    expect([app.text(), View.renders.length < 5]).toEqual(['done', true]);
  });

  it('reports what the expression throws in a digest', () => {
    const app = start(() => useWatch('read()'), { scope: { read: () => 1 } });
    app.set({ read: () => JSON.parse('{') });
    expect([app.takeErrors(), app.text()]).toEqual([
      [jasmine.stringMatching('cannot read the value of useWatch')],
      '1',
    ]);
  });
});

describe('useApply', () => {
  it('keeps its identity, calls the latest function and updates the view', () => {
    const seen = [];
    const View = ({ n }) => {
      const scope = useScope();
      seen.push(useApply((by) => (scope.$root.n = n + by)));
      return n;
    };
    const app = start(View, { scope: { n: 1 } });
    expect([seen[0](2), seen[0](2), app.text(), new Set(seen).size]).toEqual([3, 5, '5', 1]);
  });
});

describe('AngularJSProvider', () => {
  function Badge() {
    const cart = useService('cart');
    return (
      <button
        onClick={useApply(() => cart.count++)}
      >{`${useWatch(() => cart.count)} ${useWatch('unit | uppercase')}`}</button>
    );
  }

  it('runs a component on stand-ins, with no app', async () => {
    const { element } = renderReact(
      <AngularJSProvider services={{ cart: { count: 1 } }} scope={{ unit: 'kg' }}>
        <Badge />
      </AngularJSProvider>,
    );
    element.firstChild.click();
    await until(() => element.textContent === '2 KG');
    expect(element.children.length).toBe(1);
  });

  it(
    'never lets a real service answer for a missing stand-in',
    throwing(() => {
      allowConsole(/no service/);
      let caught;
      function View() {
        try {
          useService('$http');
        } catch (error) {
          caught = error;
        }
        return null;
      }
      renderReact(
        <AngularJSProvider>
          <View />
        </AngularJSProvider>,
      );
      expect(caught.message).toMatch('no service named "\\$http". Add it to the services');
    }),
  );

  it('connects a React shell to a running app', () => {
    const cart = { count: 1 };
    const app = startApp('', { values: { cart }, scope: { unit: 'kg' } });
    const { element } = renderReact(
      <AngularJSProvider injector={app.injector}>
        <Badge />
      </AngularJSProvider>,
    );
    app.set(() => cart.count++);
    expect(element.textContent).toBe('2 KG');
  });

  it('overrides one service inside an island', () => {
    const View = () => (
      <AngularJSProvider services={{ cart: { count: 9 } }}>
        <Badge />
      </AngularJSProvider>
    );
    expect(start(View, { values: { cart: { count: 1 } }, scope: { unit: 'kg' } }).text()).toBe('9 KG');
  });
});
