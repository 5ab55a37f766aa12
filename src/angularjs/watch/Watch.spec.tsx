import React from 'react';
import { startApp } from '../../../test/karma/app';
import { Hello, recorder } from '../../../test/karma/components';

/** Mounts an island on one expression. `rendersFor(change)` applies a change and counts the renders. */
function watching(expression, scope, depth = 'value') {
  const View = recorder();
  const app = startApp(`<my-view a="${expression}" b="b" watch-depth="${depth}">`, {
    scope,
    directives: { myView: [View] },
  });
  const rendersFor = (change = {}) => {
    const before = View.renders.length;
    app.set(change);
    app.set({});
    return View.renders.length - before;
  };
  return { app, View, rendersFor };
}

describe('watch depth', () => {
  const changes = {
    'a new, different list': (scope) => (scope.a = [{ n: 2 }]),
    'a new list of the same items': (scope) => (scope.a = [...scope.a]),
    'a new, equal list': (scope) => (scope.a = [{ n: 1 }]),
    'an added item': ({ a }) => a.push({ n: 2 }),
    'an edited item': ({ a }) => a[0].n++,
  };
  const expected = { reference: [1, 1, 1, 0, 0], collection: [1, 0, 1, 1, 0], value: [1, 0, 0, 1, 1] };
  for (const [depth, counts] of Object.entries(expected)) {
    Object.entries(changes).forEach(([name, change], index) => {
      it(`${depth} ${counts[index] ? 'renders for' : 'ignores'} ${name}`, () => {
        expect(watching('a', { a: [{ n: 1 }] }, depth).rendersFor(change)).toBe(counts[index]);
      });
    });

    it(`${depth} lets nested literals settle, and follows their parts`, () => {
      const { View, rendersFor } = watching(
        '{ list: [{ x: x }, [y]], fn: fn, n: 1 }',
        { x: {}, y: NaN, fn() {} },
        depth,
      );
      expect([rendersFor(), rendersFor({ b: 1 }), rendersFor({ y: 2 }), rendersFor({ fn() {} })]).toEqual([0, 1, 1, 1]);
      expect(View.renders[1].a).toBe(View.renders[0].a);
      expect(View.props.a.list[1]).toEqual([2]);
    });

    it(`${depth} cannot keep a digest from ending`, () => {
      let calls = 0;
      const { View, rendersFor } = watching('next()', { next: () => ({ n: calls++ }) }, depth);
      expect(rendersFor()).toBe(2);
      expect(View.props.a.n).toBeGreaterThan(1);
    });
  }

  it('reference sees an equal object replace another inside a literal', () => {
    expect(watching('{ x: x }', { x: { n: 1 } }, 'reference').rendersFor({ x: { n: 1 } })).toBe(1);
  });

  it('collection looks into objects, Maps and Sets, `$` keys too', () => {
    expect([
      watching('a', { a: { $valid: true } }, 'collection').rendersFor(({ a }) => (a.$valid = false)),
      watching('a', { a: new Map([[1, 1]]) }, 'collection').rendersFor(({ a }) => a.set(1, 2)),
      watching('a', { a: new Set() }, 'collection').rendersFor(({ a }) => a.add(1)),
      watching('a', { a: new Date(0) }, 'collection').rendersFor({ a: new Date(1) }),
      watching('a', { a: [] }, 'collection').rendersFor({ a: {} }),
    ]).toEqual([1, 1, 1, 1, 1]);
  });

  it('comes from the prop, else the element, else the app', () => {
    const View = recorder();
    const app = startApp('<my-view a="a" b="b" watch-depth="collection"></my-view><my-view b="c"></my-view>', {
      scope: { a: [{}], b: [{}], c: [] },
      directives: { myView: [View, [['a', { watchDepth: 'value' }], 'b']] },
      config: { watchDepth: 'reference' },
    });
    const counts = [({ a }) => (a[0].n = 1), ({ b }) => (b[0].n = 1), ({ b }) => b.pop(), ({ c }) => c.push(1)].map(
      (change) => {
        View.renders = [];
        app.set(change);
        return View.renders.length;
      },
    );
    expect(counts).toEqual([1, 0, 1, 0]);
  });
});

describe('value depth', () => {
  class Account {
    #secret;
    balance = 0;
    constructor(secret) {
      this.#secret = secret;
    }
    reveal() {
      return this.#secret;
    }
  }
  const cyclic = () => {
    const parent = { children: [] };
    parent.children.push({ parent, n: 0 });
    return parent;
  };
  const chain = (length) => Array.from({ length }).reduce((next) => ({ next }), { n: 0 });
  const endOf = (link) => {
    while (link.next) link = link.next;
    return link;
  };

  const inPlace = {
    'a cycle': [cyclic, (a) => a.children[0].n++],
    'a class instance': [() => new Account(), (a) => a.balance++],
    'an instance with no fields yet': [() => new (class {})(), (a) => (a.n = 1)],
    'an object with no prototype': [() => Object.create(null), (a) => (a.n = 1)],
    'a Date': [() => new Date(0), (a) => a.setTime(1)],
    'an invalid Date': [() => new Date(NaN), (a) => a.setTime(1)],
    'a Map': [() => new Map([['k', { n: 0 }]]), (a) => a.get('k').n++],
    'a Set': [() => new Set([1]), (a) => a.add(2)],
    'a typed array': [() => new Uint8Array(2), (a) => a[1]++],
    'a URL': [() => new URL('x:a'), (a) => (a.hash = 'b')],
    NaN: [() => ({ n: NaN }), (a) => (a.n = 0)],
    'a removed key': [() => ({ n: 1, m: 2 }), (a) => delete a.m],
    'a replaced function': [() => ({ fn: Math.abs }), (a) => (a.fn = Math.sign)],
    'a chain of 200,000 objects': [() => chain(200_000), (a) => endOf(a).n++],
  };
  for (const [name, [make, change]] of Object.entries(inPlace)) {
    it(`rests on ${name}, and sees it change in place`, () => {
      const { View, app, rendersFor } = watching('a', { a: { inner: make() } });
      expect([rendersFor(), rendersFor(({ a }) => change(a.inner))]).toEqual([0, 1]);
      expect(View.props.a === app.scope.a).toBe(true);
    });
  }

  it('takes DOM nodes, windows, scopes and component instances by reference', () => {
    const { app, rendersFor } = watching('a', {});
    const a = { node: document.createElement('a'), window, scope: app.scope.$new() };
    a.instance = new React.Component({});
    app.set({ a });
    expect(rendersFor(() => (a.node.href = a.scope.n = a.instance.state = 'changed'))).toBe(0);
    expect(rendersFor(() => (a.node = document.createElement('a')))).toBe(1);
    expect(rendersFor(() => (a.scope = app.scope.$new()))).toBe(1);
  });

  it('compares React elements by type, key and props', () => {
    const { rendersFor } = watching('a', { a: <Hello name="Io" /> });
    expect([<Hello name="Io" />, <Hello name="Mars" />, <b name="Mars" />].map((a) => rendersFor({ a }))).toEqual([
      0, 1, 1,
    ]);
  });

  it('sees an instance replaced by one that differs only in private state', () => {
    const { View, rendersFor } = watching('a', { a: new Account('old') });
    expect([rendersFor({ a: new Account('new') }), View.props.a.reveal()]).toEqual([1, 'new']);
  });

  it('skips keys that start with $', () => {
    expect(watching('a', { a: [{}] }).rendersFor(({ a }) => Object.assign(a[0], { $$hashKey: 1, $state: {} }))).toBe(0);
  });

  it('hands over the latest of two equal objects at the next render', () => {
    const { app, View, rendersFor } = watching('a', { a: { n: 1 } });
    expect([rendersFor({ a: { n: 1 } }), rendersFor({ b: 1 })]).toEqual([0, 1]);
    expect(View.props.a).toBe(app.scope.a);
  });

  it('makes a literal anew when what it holds changes in place', () => {
    const { View, rendersFor } = watching('{ list: list }', { list: [] });
    expect(rendersFor(({ list }) => list.push(1))).toBe(1);
    expect(View.renders[1].a).not.toBe(View.renders[0].a);
  });

  const fresh = {
    data: (n) => [{ n, at: new Date(0), pattern: /a/ }],
    cycles: (n) => Object.assign(cyclic(), { n }),
    instances: (n) => Object.assign(new Account(), { n }),
    elements: (n) => <Hello name={n} onClick={() => {}} />,
    functions: (n) => ({ n, deep: { fn() {} } }),
    errors: (n) => new Error(n),
  };
  for (const [name, make] of Object.entries(fresh)) {
    it(`lets a call that returns fresh ${name} settle`, () => {
      const { rendersFor } = watching('make(n)', { make, n: 1 });
      expect([rendersFor(), rendersFor({ n: 2 })]).toEqual([0, 1]);
    });
  }

  it('lets a filter settle', () => {
    const { rendersFor } = watching('list | filter: 1', { list: [{ n: 1 }, { n: 2 }] });
    expect([rendersFor(), rendersFor(({ list }) => (list[1].n = 1))]).toEqual([0, 1]);
  });

  it('sees a function replaced beside a fresh one', () => {
    const { rendersFor } = watching('make(fn)', { make: (fn) => ({ fn, fresh() {} }), fn: Math.abs });
    expect([rendersFor(), rendersFor({ fn: Math.sign })]).toEqual([0, 1]);
  });

  it('gives a fresh callback one identity that calls the latest', () => {
    const View = recorder();
    const app = startApp('<my-view fn="make(n).fn" b="b"></my-view><react-component name="View" props="make(n, b)">', {
      scope: { n: 1, make: (n, b) => ({ fn: () => n, b }) },
      directives: { myView: [View] },
      values: { View },
    });
    const callbacks = View.renders.splice(0).map(({ fn }) => fn);
    app.set({ n: 2 });
    expect([View.renders, callbacks.map((fn) => fn())]).toEqual([[], [2, 2]]);
    app.set({ b: 1 });
    expect(View.renders.map(({ fn }, index) => fn === callbacks[index])).toEqual([true, true]);
  });

  it('sees a steady callback give way to a fresh one, and return', () => {
    const { View, rendersFor } = watching('on ? make() : steady', {
      make: () => () => 'fresh',
      steady: () => 'steady',
    });
    expect([rendersFor({ on: true }), View.props.a()]).toEqual([1, 'fresh']);
    expect([rendersFor({ on: false }), View.props.a()]).toEqual([1, 'steady']);
  });

  const endless = () => ({
    get next() {
      return endless();
    },
  });
  // Deep down, since React 19's development build reads the first levels of props for its profiler.
  const unreadable = () => {
    const top = chain(10);
    Object.defineProperty(endOf(top), 'secret', {
      enumerable: true,
      get() {
        throw new Error('no access');
      },
    });
    return top;
  };
  for (const [make, reason] of [
    [endless, 'over a million objects'],
    [unreadable, 'no access'],
  ]) {
    it(`names the prop and the remedy, once, for a value that is ${make.name}`, () => {
      const { app, View, rendersFor } = watching('a', {});
      const a = make();
      expect(rendersFor({ a })).toBe(1);
      expect(View.props.a === a).toBe(true);
      expect(app.takeErrors()).toEqual([
        jasmine.stringMatching(`"a" of "Recorder".*watch-depth="reference".*${reason}`),
      ]);
    });
  }
});
