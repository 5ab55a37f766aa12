import fc from 'fast-check';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';
import { expectProperty } from '../../../test/karma/property';

function start(attributes, scope) {
  const View = recorder();
  return [startApp(`<my-view ${attributes}></my-view>`, { scope, directives: { myView: [View] } }), View];
}

describe("an island's watcher", () => {
  /** Attribute texts, and what each gives. `key` names one of the fields of `row`. */
  const texts = {
    'row.x': ({ row }) => row.x,
    'row.y': ({ row }) => row.y,
    ' row.x ': ({ row }) => row.x,
    'missing.x': () => undefined,
    'row[key]': ({ row, key }) => row[key],
    'row.{{key}}': ({ row, key }) => row[key],
    'row.y; row.x': ({ row }) => row.x,
    'row.x | json': ({ row }) => JSON.stringify(row.x),
    '::key': () => 'x',
    1.5: () => 1.5,
  };

  it('misses no change, and renders for nothing else, whichever expressions stand together', () => {
    const change = fc.oneof(
      fc.record({ key: fc.constantFrom('x', 'y') }),
      fc.record({ x: fc.constantFrom(0, 1, 'a', NaN, undefined) }),
      fc.record({ y: fc.constantFrom(0, null, true) }),
    );
    const attributes = fc.array(fc.constantFrom('row.x', 'row.y', ...Object.keys(texts)), {
      minLength: 1,
      maxLength: 3,
    });
    expectProperty(
      fc.property(attributes, fc.array(change, { maxLength: 8 }), (chosen, changes) => {
        const [app, View] = start(chosen.map((text, index) => `p${index}="${text}"`).join(' '), {
          key: 'x',
          row: { x: 0, y: true },
        });
        const values = () => chosen.map((text) => texts[text](app.scope));
        const same = (a, b) => a.every((value, index) => Object.is(value, b[index]));
        const held = changes.every(({ key = app.scope.key, ...fields }) => {
          const [before, renders] = [values(), View.renders.length];
          app.set({ key, row: { ...app.scope.row, ...fields } });
          return (
            same(values(), Object.values(View.props)) &&
            View.renders.length - renders === Number(!same(values(), before))
          );
        });
        app.stop();
        return held;
      }),
    );
  });

  it('follows an interpolated path when its text changes', () => {
    const [app, View] = start('a="row.{{key}}"', { key: 'x', row: { x: 1, y: 2 } });
    app.set({ key: 'y' });
    expect(View.props).toEqual({ a: 2 });
  });

  it('reads a path once in an idle digest, and not at all once it is final', () => {
    const reads = [];
    const row = new Proxy({}, { get: (_row, key) => (reads.push(key), 1) });
    const [app] = start('a="row.a" b="::row.b" c="row.c"', { row });
    reads.length = 0;
    app.set({});
    expect(reads).toEqual(['a', 'c']);
  });

  it('follows a path from a number to an object that changes in place, and back', () => {
    const [app, View] = start('a="a" b="b"', { a: 1, b: 1 });
    for (const change of [{ a: { n: 1 } }, ({ a }) => a.n++, {}, { a: 1 }, {}, { b: 2 }]) app.set(change);
    expect(View.renders.length).toBe(5);
    expect(View.props).toEqual({ a: 1, b: 2 });
  });

  it('names the one path that throws, and goes on with the others', () => {
    const row = { a: 1 };
    const [app, View] = start('a="row.a" b="b"', { row, b: 1 });
    Object.defineProperty(row, 'a', {
      get() {
        throw new Error('no access');
      },
    });
    app.set({ b: 2 });
    expect(View.props).toEqual({ a: 1, b: 2 });
    expect(app.takeErrors()).toEqual(['ngreact-islands: cannot read "a" of "Recorder": no access']);
  });
});
