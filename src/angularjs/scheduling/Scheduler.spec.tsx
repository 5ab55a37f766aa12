import React from 'react';
import { startApp } from '../../../test/karma/app';
import { Hello, recorder } from '../../../test/karma/components';
import { nextTask } from '../../../test/karma/console';

describe('an island in a digest', () => {
  const start = (html, scope, setup) => {
    const View = recorder();
    return [startApp(html, { scope, setup, directives: { myView: [View] } }), View];
  };

  it('renders once at mount, once for several changes, and not for none', async () => {
    const [app, View] = start('<my-view a="a" b="b" c="c">', { a: 1, b: 1, c: 1 });
    await nextTask();
    app.set({ a: 2, b: 2, c: 2 });
    app.set({});
    await nextTask();
    expect(View.renders).toEqual([
      { a: 1, b: 1, c: 1 },
      { a: 2, b: 2, c: 2 },
    ]);
  });

  it('renders only the value that watchers and $evalAsync settle on', () => {
    const [app, View] = start('<my-view a="a">', { a: 0 });
    app.scope.$watch('a', (a) => a > 0 && a < 3 && app.scope.a++);
    app.scope.$watch('a === 3', (is) => is && app.scope.$evalAsync('a = 4'));
    app.set({ a: 1 });
    expect(View.renders).toEqual([{ a: 0 }, { a: 4 }]);
  });

  it("renders once where a component's $onChanges derives a prop", () => {
    const [app, View] = start(
      '<my-view a="a" b="derived.b"></my-view><derive a="a" into="derived">',
      { a: 1, derived: {} },
      (module) =>
        module.component('derive', {
          bindings: { a: '<', into: '<' },
          controller: function () {
            this.$onChanges = () => (this.into.b = this.a * 2);
          },
        }),
    );
    app.set({ a: 2 });
    expect(View.renders).toEqual([
      { a: 1, b: 2 },
      { a: 2, b: 4 },
    ]);
  });

  for (const neighbour of ['', '<listener b="b"></listener>']) {
    it(`mounts before $applyAsync changes its props, ${neighbour ? 'beside' : 'without'} an $onChanges hook`, () => {
      const [app, View] = start(
        `<div ng-if="b" ng-init="later()"><my-view a="a"></my-view></div>${neighbour}`,
        { a: 1, later: () => app.scope.$applyAsync('a = 2') },
        (module) =>
          module.component('listener', {
            bindings: { b: '<' },
            controller: function () {
              this.$onChanges = () => {};
            },
          }),
      );
      app.set({ b: true });
      expect(View.renders).toEqual([{ a: 1 }, { a: 2 }]);
    });
  }

  it('does not render in the digest that destroys it, or later', () => {
    const [app, View] = start('<my-view ng-if="a < 2" a="a">', { a: 1 });
    app.set({ a: 2 });
    app.set({ a: 3 });
    expect(View.renders).toEqual([{ a: 1 }]);
  });

  it('never mounts if the digest that links it also destroys it', () => {
    const [app, View] = start('<div ng-if="shown"><my-view ng-init="$root.shown = false"></div>');
    app.set({ shown: true });
    expect([View.renders, app.find('my-view')]).toEqual([[], null]);
  });

  it('follows a digest of its own scope, and ignores one of another', () => {
    const [app, View] = start('', { a: 1 });
    const [own, other] = [app.scope.$new(), app.scope.$new()];
    app.set(() => app.injector.get('$compile')('<my-view a="a">')(own));
    app.scope.a = 2;
    other.$digest();
    expect(View.props.a).toBe(1);
    own.$digest();
    expect(View.props.a).toBe(2);
  });

  it('reports an expression that throws, and keeps its other props current', () => {
    const [app, View] = start('<my-view a="read()" b="b">', { read: () => 1, b: 1 });
    app.set({ read: () => JSON.parse('{'), b: 2 });
    expect(app.takeErrors()).toEqual([jasmine.stringMatching(/cannot read "a" of "Recorder".*JSON/)]);
    expect(View.props).toEqual({ a: 1, b: 2 });
  });

  it('shows what a mounting component wrote into its props, before the next paint', async () => {
    const Register = ({ list }) => (React.useLayoutEffect(() => void list.push('registered'), []), null);
    const app = startApp('{{ list[0] }}<my-view list="list">', {
      scope: { list: [] },
      directives: { myView: [Register] },
    });
    await Promise.resolve();
    expect(app.text()).toBe('registered');
  });

  it('lets a component call $apply by itself, from a render or an effect', async () => {
    function Applies({ scope, n }) {
      const [clicked, setClicked] = React.useState(false);
      React.useLayoutEffect(() => void (clicked && scope.$apply('n = 2')), [clicked]);
      if (n === 0) scope.$apply('n = 1');
      return <button onClick={() => setClicked(true)}>{n}</button>;
    }
    const app = startApp('<my-view scope="this" n="n">', { scope: { n: 0 }, directives: { myView: [Applies] } });
    expect(app.text()).toBe('1');
    app.find('button').click();
    await nextTask();
    expect(app.text()).toBe('2');
  });

  it('unmounts with its siblings, in one commit, when a scope is destroyed outside a digest', () => {
    const seen = [];
    const Leaves = () => (React.useLayoutEffect(() => () => void seen.push(app.scope.destroyedScopes), []), 'here');
    const app = startApp(
      '<div ng-if="true" ng-init="$root.outer = this"><my-view ng-repeat="n in [1, 2, 3]" counts></my-view></div>',
      {
        scope: { destroyedScopes: 0 },
        directives: { myView: [Leaves] },
        setup: (module) =>
          module.directive('counts', () => (scope) => scope.$on('$destroy', () => app.scope.destroyedScopes++)),
      },
    );
    app.scope.outer.$destroy();
    expect([seen, app.text()]).toEqual([[3, 3, 3], '']);
  });

  describe('with one-time expressions', () => {
    const watchers = (app) => app.scope.$$watchers?.length ?? 0;

    it('waits for a value, keeps it, and then has no watcher', () => {
      const app = startApp('<hello name="::who">', { directives: { hello: [Hello] } });
      const before = watchers(app);
      app.set({ who: 'Io' });
      app.set({ who: 'Mars' });
      expect([app.text(), watchers(app)]).toEqual(['Hello Io', before - 1]);
    });

    it('keeps the settled value while other props go on', () => {
      const [app, View] = start('<my-view a=":: a" b="b">', { a: 1, b: 1 });
      app.set({ a: 2, b: 2 });
      expect(View.props).toEqual({ a: 1, b: 2 });
    });

    it('settles a literal once all its parts are defined', () => {
      const [app, View] = start('<my-view a="::{ x: x, y: y }">', { x: 1 });
      app.set({ x: 2, y: 2 });
      app.set({ x: 3 });
      expect(View.props.a).toEqual({ x: 2, y: 2 });
    });
  });
});
