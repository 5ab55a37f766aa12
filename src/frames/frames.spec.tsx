import fc from 'fast-check';
import React from 'react';
import { FrameProvider, scatter, storageTransport, windowTransport } from 'ngreact-islands/frames';
import { startApp } from '../../test/karma/app';
import { Hello, recorder, type } from '../../test/karma/components';
import { allowConsole, nextTask, throwing } from '../../test/karma/console';
import { expectProperty } from '../../test/karma/property';
import { renderReact } from '../../test/karma/reactRoot';
import { connect, StandIn } from '../../test/frames/connect';
import { decode, encode } from './codec';

// test/frames has the specs with real frames and tabs.
describe('a scattered component', () => {
  it('is drawn on the other side, follows its props, and is cleared at unmount, under StrictMode too', () => {
    const { owner, text } = connect(Hello);
    for (const [content, expected] of [
      [<StandIn name="Io" />, 'Hello Io'],
      [<StandIn name="Mars" />, 'Hello Mars'],
      [null, ''],
    ]) {
      owner.show(<React.StrictMode>{content}</React.StrictMode>);
      expect([text(), owner.element.innerHTML]).toEqual([expected, '']);
    }
  });

  it('reaches a viewer that joins late', () => {
    const { owner, side, Drawn } = connect(Hello);
    owner.show(<StandIn name="Io" />);
    const late = side();
    late.show(<Drawn />);
    expect(late.element.textContent).toBe('Hello Io');
  });

  it('keeps instances apart, with their state, and can be picked by instanceKey', () => {
    const { owner, viewer, Drawn, text } = connect(
      ({ name, mark = '' }) => `${React.useState(name)[0]}${name}${mark} `,
    );
    const draw = (pairs) => pairs.map(([key, name]) => <StandIn key={key} instanceKey={key} name={name} />);
    owner.show(
      draw([
        [1, 'a'],
        [2, 'b'],
      ]),
    );
    owner.show(
      draw([
        [2, 'B'],
        [3, 'c'],
      ]),
    );
    expect(text()).toBe('bB cc ');
    viewer.show(<Drawn instanceKey={3} mark="!" />);
    expect(text()).toBe('cc! ');
  });

  it('calls the latest function, nested ones too, equal calls twice and in order, with no new render', () => {
    const Real = recorder();
    const { owner } = connect(Real);
    const calls = [];
    const draw = (mark) => (
      <StandIn onPick={(...args) => calls.push([mark, ...args])} menu={[{ run: () => calls.push('run') }]} />
    );
    owner.show(draw('old'));
    owner.show(draw('new'));
    Real.props.onPick(1, new Date(0));
    Real.props.menu[0].run();
    Real.props.onPick(1, new Date(0));
    expect([calls, Real.renders.length]).toEqual([[['new', 1, new Date(0)], 'run', ['new', 1, new Date(0)]], 1]);
  });

  it('reduces an event to plain data', () => {
    const onChange = jasmine.createSpy();
    const { owner, viewer } = connect((props) => <input name="size" onChange={props.onChange} />);
    owner.show(<StandIn onChange={onChange} />);
    type(viewer.element.firstChild, 'L');
    const [event] = onChange.calls.argsFor(0);
    expect([event.type, event.target]).toEqual([
      'change',
      { id: '', name: 'size', type: 'text', value: 'L', checked: false },
    ]);
  });

  it('takes the chosen contexts along', () => {
    const [Theme, Secret] = [React.createContext('none'), React.createContext('none')];
    const options = { contexts: { theme: Theme } };
    const WithTheme = scatter('view', options);
    const { owner, text } = connect(() => `${React.useContext(Theme)} ${React.useContext(Secret)}`, options);
    const content = (
      <Secret.Provider value="secret">
        <WithTheme />
      </Secret.Provider>
    );
    for (const theme of ['dark', 'light']) {
      owner.show(<Theme.Provider value={theme}>{content}</Theme.Provider>);
      expect(text()).toBe(`${theme} none`);
    }
  });

  it('works as an island, whose scope drives it and hears its calls', () => {
    const Real = recorder(({ list }) => list.join());
    const { wire, text } = connect(Real);
    const transport = { ...wire };
    const app = startApp('{{ list.length }}<my-view list="list" on-add="add"></my-view>', {
      directives: { myView: [StandIn] },
      scope: { list: [1] },
      config: { wrapper: ({ children }) => <FrameProvider transport={transport}>{children}</FrameProvider> },
    });
    app.set({ add: (n) => app.scope.list.push(n) });
    Real.props.onAdd(2);
    expect([text(), app.text()]).toEqual(['1,2', '2']);
  });

  it('names each prop that cannot be sent, once, and sends the rest', () => {
    const logged = allowConsole(/cannot be sent/);
    const { owner, text } = connect(Hello);
    const cycle = { inner: {} };
    cycle.inner.back = cycle;
    for (const name of ['Io', 'Mars'])
      owner.show(<StandIn name={name} icon={<b />} data={{ node: document.body }} cycle={cycle} />);
    expect(text()).toBe('Hello Mars');
    expect(logged()).toEqual([
      jasmine.stringMatching('the prop "icon" of "view" cannot be sent.*icon is a React element'),
      jasmine.stringMatching('"data".*data.node is a HTMLBodyElement'),
      jasmine.stringMatching('"cycle".*cycle.inner.back is a cycle'),
    ]);
  });

  it('reports a message over the limit, and an argument that cannot be sent', () => {
    const logged = allowConsole(/not sent/);
    const Real = recorder(Hello);
    const { owner, text } = connect(Real);
    owner.show(<StandIn name="Io" onPick={() => {}} />);
    Real.props.onPick(() => {});
    owner.show(<StandIn name={'x'.repeat(1_000_000)} />);
    expect([text(), logged()]).toEqual([
      'Hello Io',
      [
        jasmine.stringMatching('call to onPick of "view".*argument.0 is a function'),
        jasmine.stringMatching('over the limit of 1000000'),
      ],
    ]);
  });

  it('can be called only through the functions that are on offer now', () => {
    const Real = recorder();
    const { owner, wire, sent } = connect(Real);
    const [onOld, onPick] = [jasmine.createSpy(), jasmine.createSpy()];
    owner.show(<StandIn onOld={onOld} />);
    const withdrawn = Real.props.onOld;
    owner.show(<StandIn onPick={onPick} list={[]} />);
    withdrawn();
    const call = sent.at(-1);
    for (const path of [
      ['prop', 'constructor'],
      ['prop', 'list', 'push'],
      ['prop', 'onPick', 'call'],
      ['prop', 'onPick'],
    ]) {
      wire.send(JSON.stringify({ ...call, callback: JSON.stringify(path) }));
    }
    expect([onOld.calls.count(), onPick.calls.count()]).toEqual([0, 1]);
  });

  it('drops malformed messages', () => {
    const onPick = jasmine.createSpy();
    const Real = recorder(Hello);
    const { owner, wire, sent, text } = connect(Real);
    owner.show(<StandIn name="Io" onPick={onPick} />);
    const props = sent.at(-1);
    Real.props.onPick();
    const call = sent.at(-1);
    const junk = [null, 3, 'text', {}, [], ['Unknown'], ['function', 'x'], ['Object', 1]];
    for (const message of ['', 'null', '[', '3']) wire.send(message);
    for (const value of junk) {
      for (const message of [
        { ...props, props: value },
        { ...props, contexts: value },
        { ...props, protocol: value, props: ['Object'] },
        { ...call, args: value },
        { ...call, type: value },
      ]) {
        wire.send(JSON.stringify(message));
      }
    }
    expect([text(), onPick.calls.count(), Real.renders.length]).toEqual(['Hello Io', 1, 1]);
  });

  it(
    'contains a real component that throws, until its next props',
    throwing(async () => {
      allowConsole(/boom/);
      const { owner, text } = connect(({ n }) => {
        if (!n) throw new Error('boom');
        return n;
      });
      owner.show(
        <>
          <StandIn n={0} />
          <StandIn n={2} />
        </>,
      );
      expect(text()).toBe('2');
      owner.show(
        <>
          <StandIn n={1} />
          <StandIn n={2} />
        </>,
      );
      await nextTask();
      expect(text()).toBe('12');
    }),
  );

  it(
    'asks for a provider',
    throwing(() => {
      const app = startApp('<my-view></my-view>', { directives: { myView: [StandIn] } });
      expect(app.takeErrors()).toEqual([jasmine.stringMatching('Put a <FrameProvider> above it')]);
    }, /no transport/),
  );

  it('reports a full storage, and leaves nothing in it', () => {
    const logged = allowConsole(/storage is full/);
    try {
      for (let size = 2 ** 22, key = 0; size >= 1;) {
        try {
          sessionStorage.setItem(`filler ${key++}`, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
      renderReact(
        <FrameProvider transport={storageTransport('spec', sessionStorage)}>
          <StandIn name="Io" />
        </FrameProvider>,
      ).render(null);
      expect([logged().length, Object.keys(sessionStorage).filter((key) => !key.startsWith('filler'))]).toEqual([
        1,
        [],
      ]);
    } finally {
      sessionStorage.clear();
    }
  });
});

describe('the frames codec', () => {
  it('gives back any data as it was', () => {
    const data = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      key: fc.constantFrom('a', 'b', '__proto__', 'function', '$c'),
    });
    const print = (value) => fc.stringify(value).replaceAll('-0', '0');
    expectProperty(
      fc.property(data, (value) => print(decode(JSON.parse(JSON.stringify(encode(value, 'value'))))) === print(value)),
      300,
    );
  });
});

describe('windowTransport', () => {
  it('needs an exact origin and a window', () => {
    for (const origin of ['*', '/', 'null', undefined, 'https://app.example/', 'https://app.example/path']) {
      expect(() => windowTransport(window, origin)).toThrowError(/Give the exact one/);
    }
    for (const target of [null, document.body])
      expect(() => windowTransport(target, location.origin)).toThrowError(/Pass a window/);
  });
});
