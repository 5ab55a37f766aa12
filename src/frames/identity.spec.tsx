import fc from 'fast-check';
import React from 'react';
import { connect, StandIn } from '../../test/frames/connect';
import { recorder } from '../../test/karma/components';
import { until } from '../../test/karma/console';
import { expectProperty } from '../../test/karma/property';
import { decode, encode } from './codec';
import { keepUnchanged } from './keepUnchanged';

describe('a call across frames that crosses an update', () => {
  let Real, link, calls;
  const handler = (mark) => () => calls.push(mark);

  beforeEach(() => {
    Real = recorder();
    link = connect(Real);
  });

  /** Makes a call on the first props, which arrives after the last. Returns the marks of what it reached. */
  function cross(call, first, ...later) {
    calls = [];
    link.owner.show(null);
    link.owner.show(<StandIn {...first} />);
    const arrive = link.delay(() => call(Real.props));
    for (const props of later) link.owner.show(<StandIn {...props} />);
    arrive();
    return calls;
  }

  const shapes = {
    'rows with ids': [(ids, n) => ids.map((id) => ({ id, n, run: handler(id) })), (rows, at) => rows[at].run()],
    'rows without ids': [(ids) => ids.map((text) => ({ text, run: handler(text) })), (rows, at) => rows[at].run()],
    'a Map': [(ids) => new Map(ids.map((id) => [id, handler(id)])), (rows, at) => [...rows.values()][at]()],
    'a Set': [(ids) => new Set(ids.map((id) => ({ id, run: handler(id) }))), (rows, at) => [...rows][at].run()],
    'rows that all change': [
      (ids, n) => ids.map((text) => ({ text, n, run: handler(text) })),
      (rows, at) => rows[at].run(),
      'unclear',
    ],
    'rows that look alike': [(ids) => ids.map((id) => ({ run: handler(id) })), (rows, at) => rows[at].run(), 'unclear'],
    'bare functions': [(ids) => ids.map(handler), (rows, at) => rows[at](), 'unclear'],
  };
  for (const [shape, [build, call, unclear]] of Object.entries(shapes)) {
    it(`never reaches another row, in ${shape}`, () => {
      const lists = fc.array(fc.shuffledSubarray([...'abcd'], { minLength: 1 }), { minLength: 2, maxLength: 4 });
      expectProperty(
        fc.property(lists, fc.nat(), (states, pick) => {
          const at = pick % states[0].length;
          const id = states[0][at];
          const renders = states.map((ids, n) => ({ ids, rows: build(ids, n) }));
          const reached = cross(({ rows }) => call(rows, at), ...renders).join();
          const mustArrive = !unclear && states.every((ids) => ids.includes(id));
          return reached === id || (reached === '' && !mustArrive);
        }),
        60,
      );
    });
  }

  it('is dropped if its row is gone, though the handlers go by index', () => {
    const draw = (texts) => ({ rows: texts.map((text, index) => ({ text, run: handler(index) })) });
    expect(cross(({ rows }) => rows[0].run(), draw(['a', 'b']), draw(['b']))).toEqual([]);
    expect(cross(({ rows }) => rows[1].run(), draw(['a', 'b']), draw(['b']))).toEqual([0]);
  });

  it('is dropped if the call just before it has removed its row', async () => {
    function List() {
      const [ids, setIds] = React.useState([...'abc']);
      const removeAt = (index) => setIds((all) => all.filter((_id, at) => at !== index));
      return <StandIn ids={ids} rows={ids.map((id, index) => ({ id, remove: () => removeAt(index) }))} />;
    }
    link.owner.show(<List />);
    const { remove } = Real.props.rows[0];
    link.delay(() => [remove(), remove()])();
    await until(() => Real.props.ids.length < 3);
    expect(Real.props.ids).toEqual(['b', 'c']);
  });

  it('reaches the latest inline handler, which keeps its identity on the viewer', () => {
    const draw = (n) => ({ n, run: handler(n), menu: { n, run: handler(n) }, rows: [{ id: 1, n, run: handler(n) }] });
    const all = (props) => [props.run, props.menu.run, props.rows[0].run];
    let seen;
    const callAll = (props) => {
      seen = all(props);
      seen.forEach((run) => run());
    };
    expect(cross(callAll, draw(1), draw(2), draw(3))).toEqual([3, 3, 3]);
    expect(all(Real.props)).toEqual(seen);
  });

  it('reaches the handler that the viewer saw, where the data leaves a doubt', () => {
    for (const [draw, call] of [
      [(n) => ({ rows: [{ text: `Add ${n}`, run: handler(n) }] }), ({ rows }) => rows[0].run()],
      [(id) => ({ id, run: handler(id) }), ({ run }) => run()],
      [(id) => ({ item: { id }, run: handler(id) }), ({ run }) => run()],
    ]) {
      expect(cross(call, draw(1), draw(2), draw(3))).toEqual([1]);
      expect(cross(call, ...Array.from({ length: 22 }, (_, n) => draw(n)))).toEqual([]);
    }
  });

  it('follows a function to its new place', () => {
    const [a, b] = [handler('a'), handler('b')];
    expect(cross(({ x }) => x(), { x: a, y: b }, { x: b, y: a })).toEqual(['a']);
  });

  it('is dropped if other code, or another record, has taken the place', () => {
    expect(cross(({ run }) => run(), { run: handler('arm') }, { run: () => calls.push('destroy') })).toEqual([]);
    const draw = (id) => ({ top: { id, run: handler(id) } });
    expect(cross(({ top }) => top.run(), draw('a'), draw('b'))).toEqual([]);
    expect(cross(({ run }) => run(), { run: handler('a') }, {}, { run: handler('b') })).toEqual([]);
  });
});

describe('data that crosses frames again', () => {
  const data = fc.anything({
    withDate: true,
    withMap: true,
    withSet: true,
    maxDepth: 3,
    key: fc.constantFrom('id', 'a', '__proto__'),
  });
  const send = (value) => decode(JSON.parse(JSON.stringify(encode(value, 'value'))));

  it('has the new content, and leaves the old as it was', () => {
    const lists = fc
      .array(data, { maxLength: 4 })
      .chain((parts) => fc.tuple(fc.shuffledSubarray(parts), fc.shuffledSubarray(parts)));
    expectProperty(
      fc.property(fc.oneof(fc.tuple(data, data), lists), (pair) => {
        const before = send(pair[0]);
        const after = keepUnchanged(before, send(pair[1]));
        return fc.stringify([before, after]) === fc.stringify(pair.map(send));
      }),
      300,
    );
  });

  it('keeps the identity of an unchanged part, inside whatever has changed', () => {
    const holders = [
      [(part, n) => ({ n, part }), (held) => held.part],
      [(part, n) => [...Array(n).fill(0), { id: 1, part }], (held) => held.at(-1).part],
      [(part, n) => new Set([n, { part }]), (held) => [...held][1].part],
      [(part, n) => new Map().set(n, 0).set({ k: 1 }, part), (held) => [...held.values()][1]],
    ];
    expectProperty(
      fc.property(data, fc.array(fc.constantFrom(...holders), { maxLength: 3 }), (value, path) => {
        const wrap = (n) => send(path.reduceRight((part, [put]) => put(part, n), [value]));
        const unwrap = (whole) => path.reduce((held, [, take]) => take(held), whole);
        const before = wrap(1);
        return unwrap(keepUnchanged(before, wrap(2))) === unwrap(before);
      }),
    );
  });

  it('keeps equal items distinct', () => {
    const before = send([{}, {}]);
    const after = keepUnchanged(before, send([1, {}, {}, {}]));
    expect([after[1] === before[1], after[2] === before[0], new Set(after).size]).toEqual([true, true, 4]);
  });

  it('runs no effect again, and keeps rows with inline handlers that have moved', () => {
    const effect = jasmine.createSpy();
    const Real = recorder(({ options }) => {
      React.useEffect(() => void effect(), [options]);
      return null;
    });
    const { owner } = connect(Real);
    const show = (ids) =>
      owner.show(<StandIn options={{ at: new Date(0) }} rows={ids.map((id) => ({ id, run() {} }))} />);
    show(['a', 'b']);
    const [, b] = Real.props.rows;
    show(['b']);
    show(['b', 'c']);
    expect([effect.calls.count(), Real.props.rows[0] === b]).toEqual([1, true]);
  });
});
