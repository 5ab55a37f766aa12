import fc from 'fast-check';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';
import { editGraph, graphEdits, newGraph, printGraph } from '../../../test/karma/graphs';
import { expectProperty } from '../../../test/karma/property';
import { run } from '../../../test/karma/run';

describe('an object that many islands watch', () => {
  for (const attribute of ['settings', '{ n: n, settings: settings }']) {
    it(`is read once in an idle digest, and renders them all when it changes: ${attribute}`, () => {
      let [reads, unit] = [0, 'kg'];
      const settings = {
        get unit() {
          reads++;
          return unit;
        },
      };
      const View = recorder();
      const app = startApp(`<my-view ng-repeat="n in [1, 2, 3]" a="${attribute}">`, {
        scope: { settings },
        directives: { myView: [View] },
      });
      [reads, View.renders] = [0, []];
      app.set({});
      expect([reads, View.renders.length]).toEqual([1, 0]);
      app.set(() => (unit = 'g'));
      expect(View.renders.length).toBe(3);
    });
  }

  it('settles if a getter in it makes a new function each time', () => {
    const View = recorder();
    const settings = {
      get format() {
        return () => {};
      },
    };
    const app = startApp('<my-view ng-repeat="n in [1, 2]" a="settings">', {
      scope: { settings },
      directives: { myView: [View] },
    });
    app.set({});
    expect(View.renders.length).toBe(2);
  });

  it('is current in each, at value and snapshot depth, whichever of their scopes are digested', () => {
    const ISLANDS = [
      ['value', 'data'],
      ['value', '{ data: data }'],
      ['snapshot', 'data'],
      ['snapshot', '{ data: data }'],
    ];
    const digested = fc.array(fc.subarray([0, 1, 2, 3]), { minLength: 30, maxLength: 30 });
    expectProperty(
      fc.property(graphEdits, digested, (rounds, chosen) => {
        let nodes = newGraph();
        const View = ({ a, inLiteral }) => printGraph(inLiteral ? a.data : a, 4);
        const app = startApp('', { scope: { data: nodes[0] }, directives: { myView: [View] } });
        const islands = ISLANDS.map(([depth, text]) => {
          const scope = app.scope.$new();
          const html = `<my-view a="${text}" in-literal="${text !== 'data'}" watch-depth="${depth}"></my-view>`;
          return { scope, element: app.injector.get('$compile')(html)(scope) };
        });
        app.scope.$digest();
        // As `$suspend` does, which AngularJS 1.5 lacks.
        const digestOnly = (indexes) => {
          const parked = islands
            .filter((_, index) => !indexes.includes(index))
            .map(({ scope }) => [scope, scope.$$watchers]);
          for (const [scope] of parked) scope.$$watchers = null;
          app.scope.$digest();
          for (const [scope, watchers] of parked) scope.$$watchers = watchers;
        };
        const held = rounds.every((edits, round) => {
          nodes = editGraph(nodes, edits);
          app.scope.data = nodes[0];
          digestOnly(chosen[round]);
          return chosen[round].every((index) => islands[index].element.text() === printGraph(nodes[0], 4));
        });
        app.stop();
        return held;
      }),
      150,
    );
  });
});

describe('a literal', () => {
  it('is not built in an idle digest', () => {
    const View = recorder();
    let builds = 0;
    const counting =
      (parse) =>
      (text, ...rest) => {
        const parsed = parse(text, ...rest);
        return text === '{ row: row }'
          ? new Proxy(parsed, { apply: (fn, _, args) => (builds++, fn(...args)) })
          : parsed;
      };
    const app = startApp('<my-view a="{ row: row }">', {
      scope: { row: { n: 1 } },
      directives: { myView: [View] },
      setup: (module) => module.config(['$provide', (provide) => provide.decorator('$parse', ['$delegate', counting])]),
    });
    expect(builds).toBeGreaterThan(0);
    builds = 0;
    app.set({});
    // AngularJS 1.5 cannot tell a literal's inputs from a filter's.
    expect(builds === 0).toBe(run.ANGULARJS === '1.8');
  });
});
