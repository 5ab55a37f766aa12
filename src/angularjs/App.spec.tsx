import angular from 'angular';
import fc from 'fast-check';
import React from 'react';
import { startApp } from '../../test/karma/app';
import { Counter, Hello } from '../../test/karma/components';
import { nextTask } from '../../test/karma/console';
import { expectProperty } from '../../test/karma/property';

/** A component that logs its mounts and unmounts, with the props that it mounted with. */
function tracked(draw) {
  const mounted = new Set();
  const faults = [];
  class Tracked extends React.Component {
    componentDidMount() {
      if (mounted.has(this)) faults.push('mounted twice');
      mounted.add(this);
    }
    componentWillUnmount() {
      if (!mounted.delete(this)) faults.push('unmounted without a mount');
    }
    render = () => draw(this.props);
  }
  return { Tracked, mounted, faults };
}

describe('an app', () => {
  it('is independent of other apps on the page', async () => {
    const [first, second] = [Hello, Counter].map((View) =>
      startApp('<react-component name="View" props="{ name: 1 }">', { values: { View } }),
    );
    second.find('button').click();
    first.stop();
    second.find('button').click();
    await nextTask();
    expect([first.text(), second.text()]).toEqual(['', '2']);
  });

  it('works with debug info off', () => {
    const app = startApp('<hello ng-repeat="n in [1, 2]" name="n">', {
      directives: { hello: [Hello] },
      setup: (module) => module.config(['$compileProvider', (provider) => provider.debugInfoEnabled(false)]),
    });
    expect([app.text(), angular.element(app.find('hello')).scope()]).toEqual(['Hello 1Hello 2', undefined]);
  });

  it('unmounts everything at $rootScope.$destroy(), deferred islands and the wrapper too', () => {
    const { Tracked, mounted } = tracked(({ children }) => children ?? 'island');
    const app = startApp('<my-view></my-view><my-view ng-if="true" on-scope-destroy="never"></my-view>', {
      directives: { myView: [Tracked] },
      config: { wrapper: Tracked },
    });
    expect(mounted.size).toBe(3);
    app.scope.$destroy();
    expect([mounted.size, app.text()]).toEqual([0, '']);
    for (const host of app.findAll('my-view')) expect(Object.keys(host)).not.toContain('removeChild');
  });

  it('can be destroyed from inside one of its islands', async () => {
    const { Tracked, mounted } = tracked(({ stop }) => <button onClick={stop} />);
    const app = startApp('<my-view stop="stop">', { directives: { myView: [Tracked] } });
    app.set({ stop: () => app.scope.$destroy() });
    app.find('button').click();
    await nextTask();
    expect(mounted.size).toBe(0);
  });

  it('refuses an unknown option, and a wrapper that is no component', () => {
    expect(() => startApp('', { config: { strict: true }, parent: null })).toThrowError(
      /no option "strict". Use wrapper/,
    );
    expect(() => startApp('', { config: { wrapper: <p /> }, parent: null })).toThrowError(/wrapper is a React element/);
  });

  for (const strictMode of [false, true]) {
    it(`matches the scope after any sequence of changes${strictMode ? ', under StrictMode' : ''}`, () => {
      const index = fc.nat(60);
      const step = fc.record({
        kind: fc.constantFrom(
          'add',
          'addMany',
          'remove',
          'move',
          'edit',
          'replace',
          'toggle',
          'click',
          'drop',
          'hideAll',
          'destroy',
        ),
        a: index,
        b: index,
      });
      expectProperty(
        fc.property(fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { maxLength: 12 }), (digests) => {
          const { Tracked, mounted, faults } = tracked(({ row, onEdit, onDrop }) => (
            <p>
              <b onClick={() => onEdit(row)}>{`${row.id}:${row.deep.n}`}</b>
              <i onClick={() => onDrop(row)} />
            </p>
          ));
          const rows = [];
          const app = startApp(
            `<div ng-if="!hidden"><div ng-repeat="row in rows track by row.id">
              <my-row ng-if="row.shown" ng-init="scopes[row.id] = this" row="row" on-edit="edit" on-drop="drop"></my-row>
            </div></div>`,
            {
              scope: {
                rows,
                scopes: {},
                edit: (row) => row.deep.n++,
                drop: (row) => rows.splice(rows.indexOf(row), 1),
              },
              directives: { myRow: [Tracked] },
              config: { strictMode },
            },
          );
          let lastId = 0;
          const add = (at) => rows.splice(at, 0, { id: ++lastId, shown: true, deep: { n: 0 } });
          const pick = (list, at) => list[at % list.length];
          const inDigest = {
            add: ({ a }) => add(a),
            addMany: ({ a }) => Array.from({ length: a }, () => add(a)),
            remove: ({ a, b }) => rows.splice(a % rows.length, b),
            move: ({ a, b }) => rows.splice(b, 0, ...rows.splice(a % rows.length, 1)),
            edit: ({ a }) => rows.length && pick(rows, a).deep.n++,
            replace: ({ a }) =>
              rows.length && (rows[a % rows.length] = { ...pick(rows, a), deep: { n: -a - lastId++ - 1 } }),
            toggle: ({ a }) => rows.length && (pick(rows, a).shown = !pick(rows, a).shown),
            hideAll: () => (app.scope.hidden = !app.scope.hidden),
          };
          const outsideDigest = {
            click: ({ a }) => pick(app.findAll('b'), a)?.click(),
            drop: ({ a }) => pick(app.findAll('i'), a)?.click(),
            destroy: ({ a }) => {
              const [row] = rows.splice(a % rows.length, 1);
              app.scope.scopes[row?.id]?.$destroy();
              app.scope.$apply();
            },
          };
          const expectMatch = () => {
            const shown = rows.filter((row) => row.shown && !app.scope.hidden).map((row) => `${row.id}:${row.deep.n}`);
            const drawn = app.findAll('b').map((b) => b.textContent);
            if (String(drawn) !== String(shown) || mounted.size !== shown.length) {
              throw new Error(`${mounted.size} mounted, showing ${drawn} for ${shown}`);
            }
          };
          try {
            for (const steps of digests) {
              app.set(() => steps.forEach((next) => inDigest[next.kind]?.(next)));
              expectMatch();
              steps.forEach((next) => outsideDigest[next.kind]?.(next));
              expectMatch();
            }
          } finally {
            app.stop();
          }
          return !mounted.size && !faults.length && !app.errors.length;
        }),
        30,
      );
    });
  }
});
