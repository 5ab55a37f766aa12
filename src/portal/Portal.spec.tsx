import React from 'react';
import { Portal, watchPortalTarget } from 'ngreact-islands/portal';
import { startApp } from '../../test/karma/app';
import { Counter } from '../../test/karma/components';
import { allowConsole, nextTask } from '../../test/karma/console';
import { renderReact } from '../../test/karma/reactRoot';

describe('<Portal>', () => {
  const target = (id, more = '') => `<p data-react-portal-id="${id}" ${more}></p>`;

  it('renders into a target that is there, at once, with context and events', async () => {
    const Unit = React.createContext();
    const app = startApp(target('a'));
    const root = renderReact(
      <React.StrictMode>
        <Unit.Provider value="kg">
          <Portal to="a">
            <Counter />
            <Unit.Consumer>{(unit) => unit}</Unit.Consumer>
          </Portal>
        </Unit.Provider>
      </React.StrictMode>,
    );
    app.find('button').click();
    await nextTask();
    expect([app.find('p').innerHTML, root.element.innerHTML]).toEqual(['<button>1</button>kg', '']);
  });

  it('follows a target that appears, vanishes, returns and changes its id', async () => {
    const app = startApp(target('{{ id }}', 'ng-if="shown"'), { scope: { id: 'a' } });
    renderReact(
      <>
        <Portal to="a">A</Portal>
        <Portal to="b">B</Portal>
      </>,
    );
    for (const [change, text] of [
      [{ shown: true }, 'A'],
      [{ shown: false }, ''],
      [{ shown: true }, 'A'],
      [{ id: 'b' }, 'B'],
      [{ id: 'c' }, ''],
    ]) {
      app.set(change);
      await nextTask();
      await nextTask();
      expect(app.text()).toBe(text);
    }
  });

  it('stays in a leaving target until it is gone, and follows its own `to`', async () => {
    const app = startApp(target('a', 'ng-if="added"') + target('a', 'ng-if="!gone" class="old"') + target('b'));
    const root = renderReact(<Portal to="a">x</Portal>);
    const texts = async (change) => (
      app.set(change),
      await nextTask(),
      await nextTask(),
      app.findAll('p').map((p) => p.textContent)
    );
    expect(await texts({ added: true })).toEqual(['', 'x', '']);
    expect(await texts({ gone: true })).toEqual(['x', '']);
    root.render(<Portal to="b">x</Portal>);
    expect(await texts({})).toEqual(['', 'x']);
  });

  for (const id of ['', 'a"] , *', "it's \\ 1 <b>", '__proto__']) {
    it(`takes the id ${JSON.stringify(id)} as text`, () => {
      const app = startApp(target('other') + target('{{ id }}'), { scope: { id } });
      renderReact(<Portal to={id}>x</Portal>);
      expect(app.findAll('p').map((p) => p.textContent)).toEqual(['', 'x']);
    });
  }

  it('mirrors its content with showInReact, with or without a target', () => {
    const app = startApp(target('a'));
    const root = renderReact(
      <>
        <Portal to="a" showInReact>
          A
        </Portal>
        <Portal to="none" showInReact>
          B
        </Portal>
      </>,
    );
    expect([app.text(), root.element.textContent]).toEqual(['A', 'AB']);
  });

  it('survives a target that legacy code has emptied, and leaves it as it was', async () => {
    const app = startApp(target('a'));
    const draw = (shown) => (
      <>
        kept
        {shown && (
          <Portal to="a">
            <b />
          </Portal>
        )}
      </>
    );
    const root = renderReact(draw(true));
    app.find('p').textContent = '';
    root.render(draw(false));
    await nextTask();
    expect([root.element.textContent, Object.keys(app.find('p')).includes('removeChild')]).toEqual(['kept', false]);
  });

  it("works on a page that announces its targets with react-wormhole's message", async () => {
    const app = startApp('');
    renderReact(<Portal to="a">x</Portal>);
    app.element.innerHTML = target('a');
    window.postMessage({ type: 'reactPortalTargetReady', id: 'a' }, location.origin);
    await new Promise((resolve) => window.addEventListener('message', resolve, { once: true }));
    await nextTask();
    expect(app.text()).toBe('x');
  });
});

describe('watchPortalTarget', () => {
  it('tells each change once, through one observer, until it is stopped', async () => {
    const [observes, disconnects] = ['observe', 'disconnect'].map((method) =>
      spyOn(MutationObserver.prototype, method).and.callThrough(),
    );
    const logged = allowConsole(/boom/);
    const app = startApp('<p ng-if="shown" data-react-portal-id="a"></p>{{ n }}');
    const seen = [];
    const stops = [
      watchPortalTarget('a', (target) => {
        if (target) throw new Error('boom');
      }),
      watchPortalTarget('a', (target) => seen.push(target?.localName ?? target)),
    ];
    for (const change of [{ shown: true }, { n: 1 }, { shown: false }]) {
      app.set(change);
      await nextTask();
    }
    stops.forEach((stop) => stop());
    app.set({ shown: true });
    await nextTask();
    expect([seen, logged().length, observes.calls.count(), disconnects.calls.count()]).toEqual([
      [null, 'p', null],
      1,
      1,
      1,
    ]);
  });

  it('asks for text as the id', () =>
    expect(() => watchPortalTarget(1, () => {})).toThrowError(/id is 1. Pass the text/));
});
