// Three differences that come of one React root for all islands, each with the remedy that the docs give.
import React, { useEffect, useState } from 'react';
import { startApp } from '../karma/app';
import { allowConsole, nextTask, until } from '../karma/console';
import { run } from '../karma/run';
import { LEGACY_ROOT, ours, peer } from './bridges';

describe('the click that opens a popup', () => {
  /** Clicks, and returns whether the popup is open once it listens. */
  async function staysOpen(bridge, capture) {
    let listened = false;
    function Popup({ onClose }) {
      useEffect(() => {
        const close = () => onClose();
        document.addEventListener('click', close, { capture });
        listened = true;
        return () => document.removeEventListener('click', close, { capture });
      }, []);
      return null;
    }
    const popup = { open: false };
    const app = startApp(
      `<button ng-click="popup.open = true"></button>
       <react-component name="Neighbour"></react-component>
       <react-component ng-if="popup.open" name="Popup" props="{ onClose: close }"></react-component>`,
      {
        modules: [bridge.moduleName],
        values: { Popup, Neighbour: () => null },
        scope: { popup, close: () => (popup.open = false) },
      },
    );
    app.find('button').click();
    await until(() => listened);
    return popup.open;
  }

  if (run.react < 19) {
    it("is over before the popup's effect listens, under ngReact", async () => {
      allowConsole(LEGACY_ROOT);
      expect(await staysOpen(peer, false)).toBe(true);
    });
  }

  it("reaches the listener that the popup's effect adds, from React 18", async () => {
    expect(await staysOpen(ours, false)).toBe(run.react < 18);
  });

  it('does not reach a listener for the capture phase', async () => {
    expect(await staysOpen(ours, true)).toBe(true);
  });
});

if (run.react >= 18) {
  describe("another island's transition", () => {
    let finish, loading;
    beforeEach(() => {
      loading = new Promise((resolve) => (finish = resolve)).then(() => (loading = undefined));
    });
    afterEach(() => finish());

    function Page({ number }) {
      if (number === 2 && loading) throw loading;
      return null;
    }

    function Pager({ keyed }) {
      const [number, setNumber] = useState(1);
      return (
        <button onClick={() => React.startTransition(() => setNumber(2))}>
          <React.Suspense key={keyed ? number : 'same'} fallback={null}>
            <Page number={number} />
          </React.Suspense>
        </button>
      );
    }

    function Saver({ inAction }) {
      const save = async () => void (await loading);
      return <button onClick={inAction ? () => React.startTransition(save) : save} />;
    }

    function Other({ label }) {
      const [state, setState] = useState('waiting');
      return <a onClick={() => React.startTransition(() => setState('done'))}>{`${label} ${state}`}</a>;
    }

    /** Starts the slow island's work, then the other's transition, then gives the other a new prop. */
    async function startBoth(Slow, props) {
      const app = startApp(
        `<react-component name="Slow" props="props"></react-component>
         <react-component name="Other" props="{ label: label }"></react-component>`,
        { values: { Slow, Other }, scope: { props, label: 'old' } },
      );
      for (const selector of ['button', 'a']) {
        app.find(selector).click();
        await transitionsTried();
      }
      app.set({ label: 'new' });
      return app;
    }

    /** React renders in tasks that it posts one after another. */
    async function transitionsTried() {
      for (let task = 0; task < 20; task++) await nextTask();
    }

    async function expectHeldUp(app) {
      await transitionsTried();
      expect(app.text()).toBe('new waiting');
      finish();
      await until(() => app.text() === 'new done');
    }

    async function expectNotHeldUp(app) {
      await until(() => app.text() === 'new done');
      expect(loading).toBeDefined();
    }

    if (run.react === 18) {
      it('waits for one that suspends, though props do not', async () => expectHeldUp(await startBoth(Pager, {})));
    } else {
      it('does not wait for one that suspends', async () => expectNotHeldUp(await startBoth(Pager, {})));

      it('waits for an async action, though props do not', async () =>
        expectHeldUp(await startBoth(Saver, { inAction: true })));

      it('does not wait for work that is awaited outside the action', async () =>
        expectNotHeldUp(await startBoth(Saver, {})));
    }

    it('does not wait for one that suspends under a new key', async () =>
      expectNotHeldUp(await startBoth(Pager, { keyed: true })));
  });
}

describe('an ng-click between nested islands', () => {
  function click(outerHandler) {
    const calls = [];
    const Outer = ({ children }) => <div onClick={(event) => outerHandler(event, calls)}>{children}</div>;
    const Inner = () => <button onClick={() => calls.push('inner')} />;
    const app = startApp(`<outer><p class="own-clicks" ng-click="calls.push('ng-click')"><inner></inner></p></outer>`, {
      scope: { calls },
      directives: { outer: [Outer, [], { transclude: true }], inner: [Inner] },
    });
    app.find('button').click();
    return calls;
  }

  it('runs after the handlers of both, or on React 16 before them', () => {
    const calls = click((_event, calls) => calls.push('outer'));
    expect(calls).toEqual(run.react >= 17 ? ['inner', 'outer', 'ng-click'] : ['ng-click', 'inner', 'outer']);
  });

  it('has the click to itself where the outer handler looks at the target', () => {
    const calls = click((event, calls) => event.target.closest('.own-clicks') || calls.push('outer'));
    expect(calls).toEqual(jasmine.arrayWithExactContents(['inner', 'ng-click']));
  });
});
