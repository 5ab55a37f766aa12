import React from 'react';
import ReactDOM from 'react-dom';
import { startApp } from '../../../test/karma/app';
import { Counter, deferredLazy, Hello, recorder } from '../../../test/karma/components';
import { allowConsole, nextTask, throwing, until } from '../../../test/karma/console';
import { run } from '../../../test/karma/run';

const boom = () => {
  throw new Error('boom');
};

describe('an island', () => {
  /** Starts the island beside a neighbour with state, which `expectNeighbourIntact` checks. */
  async function beside(View, config) {
    const app = startApp('<my-view ng-if="!gone" bad="bad" n="n"></my-view><counter></counter>', {
      values: { View },
      directives: { myView: ['View'], counter: [Counter] },
      config,
    });
    const button = app.find('counter button');
    button.click();
    await nextTask();
    const expectNeighbourIntact = async () => {
      button.click();
      await nextTask();
      expect([button.isConnected, button.textContent]).toEqual([true, '2']);
    };
    return { app, host: app.find('my-view'), expectNeighbourIntact };
  }

  const throwers = {
    render: ({ bad }) => (bad ? boom() : 'fine'),
    'two children': ({ bad }) => (bad ? [1, 2].map((key) => React.createElement(boom, { key })) : 'fine'),
    'a layout effect': ({ bad }) => (React.useLayoutEffect(() => void (bad && boom())), 'fine'),
    'an effect': ({ bad }) => (React.useEffect(() => void (bad && boom())), 'fine'),
  };
  for (const [place, View] of Object.entries(throwers)) {
    for (const strictMode of [false, true]) {
      it(
        `that throws in ${place} is reported once, and renders again when its props change${strictMode ? ' (StrictMode)' : ''}`,
        throwing(async () => {
          const { app, host, expectNeighbourIntact } = await beside(View, { strictMode });
          app.set({ bad: true });
          await until(() => app.errors.length);
          app.set({});
          expect(app.errors[0].cause.message).toBe('boom');
          expect([app.takeErrors(), host.textContent]).toEqual([['ngreact-islands: "View" threw: boom'], '']);
          app.set({ bad: false });
          expect(host.textContent).toBe('fine');
          await expectNeighbourIntact();
        }),
      );
    }
  }

  it(
    'that throws at mount is reported before the digest returns, by the name of its component',
    throwing(() => {
      const Broken = () => boom();
      const app = startApp('<broken></broken><hello></hello>', {
        directives: { broken: [React.memo(Broken)], hello: [Hello] },
      });
      expect(app.errors[0].componentStack).toContain('Broken');
      expect([app.takeErrors(), app.text()]).toEqual([['ngreact-islands: "Broken" threw: boom'], 'Hello']);
    }),
  );

  for (const useEffect of ['useLayoutEffect', 'useEffect']) {
    it(
      `that throws in the clean-up of ${useEffect} harms no other`,
      throwing(async () => {
        const { app, expectNeighbourIntact } = await beside(() => (React[useEffect](() => boom, []), 'fine'));
        app.set({ gone: true });
        await expectNeighbourIntact();
        // React 17 runs a removed component's passive clean-ups later, and tells no boundary.
        const reported = useEffect === 'useLayoutEffect' || run.react !== 17;
        expect(app.takeErrors()).toEqual(reported ? ['ngreact-islands: "View" threw: boom'] : []);
      }),
    );
  }

  it(
    "leaves errors to the component's own boundary",
    throwing(async () => {
      const logged = allowConsole(/boom/);
      class Guarded extends React.Component {
        state = {};
        static getDerivedStateFromError = () => ({ failed: true });
        render = () => (this.state.failed ? 'caught' : React.createElement(boom));
      }
      const { host } = await beside(Guarded);
      expect(host.textContent).toBe('caught');
      // From 19 on, the logging is ours to keep.
      if (run.react < 19) return;
      const log = run.BUILD === 'dist' ? 'boom' : run.internals ? '<boom> component[^]*Guarded' : 'boom[^]*Guarded';
      expect(logged()).toEqual([jasmine.stringMatching(log)]);
    }),
  );

  it(
    "that throws is reported with the user's line in the stack, which is all that AngularJS 1.5 prints",
    throwing(() => {
      const app = startApp('<broken></broken>', { directives: { broken: [boom] } });
      const [{ stack, cause }] = app.errors.splice(0);
      expect(stack).toContain('"boom" threw: boom');
      expect(stack).toContain(cause.stack);
    }),
  );

  it('on a comment is refused, and harms no other', () => {
    const app = startApp('<!-- directive: noted --><hello></hello>', {
      directives: { noted: [Hello, [], { restrict: 'M', replace: false }], hello: [Hello] },
    });
    expect([app.takeErrors(), app.text()]).toEqual([
      [jasmine.stringMatching('comment.*Put the directive on')],
      'Hello',
    ]);
  });

  it('is named for React DevTools, as is all that we put around it', () => {
    const Probe = () => <i />;
    const node = startApp('<probe></probe>', { directives: { probe: [Probe] } }).find('i');
    const names = [];
    let fiber = node[Object.keys(node).find((key) => /^__react(Fiber|InternalInstance)/.test(key))];
    for (; fiber; fiber = fiber.return) {
      if (typeof fiber.type === 'function') names.push(fiber.type.displayName ?? fiber.type.name);
    }
    expect([...new Set(names)]).toEqual(['Probe', 'Island(Probe)', 'Islands', 'Island(wrapper)']);
  });

  // React's public API gives no way to catch these.
  if (run.internals)
    describe('inside another, whose clean-up throws as the outer one hides it,', () => {
      const inners = {
        'a layout effect': () => (React.useLayoutEffect(() => boom, []), null),
        'an effect': () => (React.useEffect(() => boom, []), null),
        'a ref': () => <i ref={React.useCallback((node) => void (node ?? boom()), [])} />,
        'a class': class extends React.Component {
          componentWillUnmount = boom;
          render = () => null;
        },
      };
      function Outer({ children }) {
        const [open, setOpen] = React.useState(true);
        return (
          <p>
            <button onClick={() => setOpen(false)}>{open ? 'open' : 'closed'}</button>
            {open && children}
          </p>
        );
      }
      for (const [place, Inner] of Object.entries(inners)) {
        it(`is reported by its own name, and the outer one keeps its state: ${place}`, async () => {
          const app = startApp('<outer><inner></inner></outer>', {
            values: { Inner },
            directives: { outer: [Outer, [], { transclude: true }], inner: ['Inner'] },
          });
          await nextTask();
          const button = app.find('button');
          button.click();
          await until(() => app.errors.length);
          expect(app.takeErrors()).toEqual(['ngreact-islands: "Inner" threw: boom']);
          expect([button.isConnected, button.textContent]).toEqual([true, 'closed']);
        });
      }
    });

  it('that suspends leaves the others alone, and comes back with its latest props', async () => {
    const [Lazy, load] = deferredLazy(Hello);
    const { app, host, expectNeighbourIntact } = await beside(({ bad, n }) => (bad ? <Lazy name={n} /> : null));
    app.set({ bad: true, n: 1 });
    app.set({ n: 2 });
    expect(app.find('counter button').style.display).toBe('');
    await expectNeighbourIntact();
    load();
    await until(() => host.textContent === 'Hello 2');
  });

  it('whose element was emptied still unmounts in full, and quietly', async () => {
    const unmounted = jasmine.createSpy();
    const Part = () => (React.useLayoutEffect(() => unmounted, []), (<p />));
    const outside = document.createElement('div');
    const { app, host, expectNeighbourIntact } = await beside(() => (
      <>
        <Part />
        <Part />
        {ReactDOM.createPortal(<Part />, outside)}
      </>
    ));
    host.innerHTML = '<hr>';
    app.set({ gone: true });
    expect([unmounted.calls.count(), outside.innerHTML]).toEqual([3, '']);
    await expectNeighbourIntact();
  });

  it(
    'whose inner DOM was emptied fails alone, and recovers',
    throwing(async () => {
      allowConsole(/not a child/);
      const { app, host, expectNeighbourIntact } = await beside(({ bad }) => <p>{bad ? null : <b>fine</b>}</p>);
      host.firstChild.textContent = '';
      app.set({ bad: true });
      expect(app.takeErrors()).toEqual([jasmine.stringMatching('"View" threw: .*not a child')]);
      app.set({ bad: false });
      expect(host.textContent).toBe('fine');
      await expectNeighbourIntact();
    }),
  );

  it('takes over an element whose last island is destroyed in the same digest', async () => {
    const app = startApp('<div></div>', { directives: { counter: [Counter, null, { restrict: 'A' }] } });
    const host = app.find('div');
    host.setAttribute('counter', '');
    const [first, second] = [app.scope.$new(), app.scope.$new()];
    app.set(() => app.injector.get('$compile')(host)(first));
    app.set(() => (first.$destroy(), app.injector.get('$compile')(host)(second)));
    app.find('button').click();
    await nextTask();
    expect(host.innerHTML).toBe('<button>1</button>');
  });

  it('is the only one of 3,000 to render for its own change, and all keep their state as others come and go', () => {
    let mounts = 0;
    const View = recorder(({ n }) => (React.useState(() => mounts++), n));
    const rows = Array.from({ length: 3000 }, (_, n) => ({ n }));
    const app = startApp('<my-view ng-repeat="row in rows" n="row.n">', {
      scope: { rows },
      directives: { myView: [View] },
    });
    View.renders = [];
    app.set(() => (rows[2500].n = 'changed'));
    app.set(() => rows.splice(10, 2100, { n: 'added' }));
    expect([View.renders, mounts]).toEqual([[{ n: 'changed' }, { n: 'added' }], 3001]);
    expect(app.text()).toBe(rows.map(({ n }) => n).join(''));
  });

  describe('with an errorFallback', () => {
    it(
      'shows it with the error, and lets it retry',
      throwing(async () => {
        let works = false;
        const errorFallback = ({ error, retry }) => <a onClick={retry}>{error.message}</a>;
        const { app, host } = await beside(() => (works ? 'fine' : boom()), { errorFallback });
        expect([host.textContent, app.takeErrors().length]).toEqual(['boom', 1]);
        works = true;
        app.find('a').click();
        expect(host.textContent).toBe('fine');
      }),
    );

    it(
      'reports one that throws too, and harms no other',
      throwing(async () => {
        const { app, expectNeighbourIntact } = await beside(boom, { errorFallback: boom });
        expect(app.takeErrors()).toEqual([
          'ngreact-islands: "View" threw: boom',
          'ngreact-islands: the errorFallback of "View" threw: boom',
        ]);
        await expectNeighbourIntact();
      }),
    );
  });
});
