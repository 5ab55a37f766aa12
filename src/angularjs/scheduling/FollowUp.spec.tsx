import React from 'react';
import { angular2react, AngularTemplate, react2angular, useApply } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { nextTask, throwing, until } from '../../../test/karma/console';

/** Counts the passes that reach the root scope from now on. */
function countPasses(app) {
  let passes = 0;
  app.scope.$watch(() => void passes++);
  app.set({});
  passes = 0;
  return () => passes;
}

/** Links markup on a scope of its own, and digests nothing. */
function link(app, html, values) {
  const scope = Object.assign(app.scope.$new(), values);
  app.injector.get('$compile')(`<div>${html}</div>`)(scope, (clone) => app.element.append(clone[0]));
  return scope;
}

const Show = ({ n = null }) => n;

describe('the follow-up of a local digest', () => {
  const Label = angular2react('oldLabel');
  const Writer = ({ n, into }) => (React.useLayoutEffect(() => void (into.echo = n)), null);
  const Caller = ({ n, call }) => (React.useLayoutEffect(() => void call(n), [n]), null);
  const Clicker = ({ n, step }) => <button onClick={step}>{n}</button>;

  async function start() {
    const app = startApp('{{ called }}', {
      directives: {
        show: [Show],
        writer: [Writer],
        caller: [Caller],
        clicker: [Clicker, ['n', ['step', { wrapApply: false }]]],
        nests: [({ n }) => <AngularTemplate template='<show n="inner"></show>' locals={{ inner: n }} />],
        labels: [({ n }) => <Label text={String(n)} />],
      },
      setup: (module) => module.component('oldLabel', { bindings: { text: '@' }, template: '{{ $ctrl.text }}' }),
    });
    await nextTask();
    return { ...app, passes: countPasses(app) };
  }

  for (const tag of ['show', 'nests', 'labels']) {
    it(`runs no watcher outside it, as <${tag}> mounts, changes and goes`, async () => {
      const app = await start();
      const scope = link(app, `<${tag} ng-if="n" n="n"></${tag}>`);
      const shown = [];
      for (const n of [1, 2, 0]) {
        Object.assign(scope, { n }).$digest();
        shown.push(app.text());
        await nextTask();
      }
      expect([shown, app.passes()]).toEqual([['1', '2', ''], 0]);
    });
  }

  it('runs none for an island that was linked just before it, nor when that is destroyed', async () => {
    const app = await start();
    const scope = link(app, '<show n="1"></show>');
    scope.$digest();
    await nextTask();
    expect(app.text()).toBe('1');
    scope.$destroy();
    await nextTask();
    expect([app.text(), app.passes()]).toEqual(['', 0]);
  });

  it("runs none for the app's first island", async () => {
    const app = startApp('', { modules: [], setup: (module) => module.component('show', react2angular(Show, ['n'])) });
    const passes = countPasses(app);
    link(app, '<show ng-if="true" n="1"></show>').$digest();
    await nextTask();
    expect([app.text(), passes()]).toEqual(['1', 0]);
  });

  it('runs none after a React handler', async () => {
    const app = await start();
    const step = () => (scope.n++, scope.$digest());
    const scope = link(app, '<clicker n="n" step="step"></clicker>', { n: 1, step });
    scope.$digest();
    app.find('button').click();
    await nextTask();
    expect([app.text(), app.passes()]).toEqual(['2', 0]);
  });

  it("covers all that the digest did, also around the island's scope", async () => {
    const app = await start();
    const scope = link(app, '{{ box.echo }}<writer ng-if="true" n="n" into="box"></writer>', { box: {}, n: 1 });
    scope.$digest();
    expect([app.text(), app.passes()]).toEqual(['1', 0]);
  });

  it('is of the root scope once a wrapped callback has run', async () => {
    const app = await start();
    link(app, '<caller n="7" call="call"></caller>', { call: (n) => (app.scope.called = n) }).$digest();
    expect(app.text()).toBe('7');
  });
});

describe('the commit after a digest', () => {
  it("leaves an effect's own local digest local", async () => {
    const during = [];
    const View = ({ n }) => {
      React.useLayoutEffect(() => void (n && (during.push(passes()), local.$digest(), during.push(passes()))), [n]);
      return null;
    };
    const app = startApp('<my-view n="n">', { directives: { myView: [View] } });
    const [local, passes] = [app.scope.$new(), countPasses(app)];
    app.set({ n: 1 });
    expect(during).toEqual([1, 1]);
  });

  it('leaves work that waits for a timer to that timer, as a modal that then looks for its fields needs', async () => {
    const app = startApp('{{ late }}<show n="n">', { directives: { show: [Show] } });
    app.set((scope) => {
      scope.n = 1;
      scope.$$postDigest(() => scope.$evalAsync('late = 2'));
    });
    expect(app.text()).toBe('1');
    await until(() => app.text() === '21');
  });

  it("runs the handlers of an effect's $q promise, and starts no timer for them", () => {
    const View = ({ n }) => (React.useLayoutEffect(() => void (n && resolve())), null);
    const app = startApp('{{ late }}<my-view n="n">', { directives: { myView: [View] } });
    const resolve = () =>
      app.injector
        .get('$q')
        .when('done')
        .then((late) => (app.scope.late = late));
    const defer = spyOn(app.injector.get('$browser'), 'defer').and.callThrough();
    app.set({ n: 1 });
    expect([app.text(), defer.calls.count()]).toEqual(['done', 0]);
  });
});

describe('a scope that has had its $destroy', () => {
  const Editor = ({ onGone }) => (React.useLayoutEffect(() => () => void onGone(), []), null);
  for (const more of ['', 'on-scope-destroy="unmountComponent()"']) {
    it(`is visited by no digest that a clean-up asks for${more && ', with on-scope-destroy'}`, async () => {
      const app = startApp('{{ gone }}', { directives: { editor: [Editor] } });
      const page = link(app, `<editor on-gone="leave" ${more}></editor>`, { leave: () => (app.scope.gone = 'gone') });
      const visit = jasmine.createSpy();
      page.$new().$watch(visit);
      app.set({});
      visit.calls.reset();
      page.$destroy();
      expect(app.text()).toBe('gone');
      await nextTask();
      expect(visit).not.toHaveBeenCalled();
    });
  }
});

describe("the app's code that runs outside a digest", () => {
  const withBanner = (banner) => (module) =>
    module.value('$exceptionHandler', () => (banner.count = (banner.count ?? 0) + 1));

  it(
    'is shown if it is $exceptionHandler, when $apply returns',
    throwing(() => {
      const banner = {};
      const View = ({ bad }) => (bad ? JSON.parse('boom') : null);
      const app = startApp('{{ banner.count }}<my-view bad="bad">', {
        scope: { banner },
        directives: { myView: [View] },
        setup: withBanner(banner),
      });
      app.set({ bad: true });
      expect(app.text()).toBe('1');
    }),
  );

  it(
    "is shown too after an error from a component's own state",
    throwing(async () => {
      const banner = {};
      function View() {
        const [bad, setBad] = React.useState(false);
        return bad ? JSON.parse('boom') : <button onClick={() => setBad(true)} />;
      }
      const app = startApp('{{ banner.count }}<my-view>', {
        scope: { banner },
        directives: { myView: [View] },
        setup: withBanner(banner),
      });
      app.find('button').click();
      await nextTask();
      expect(app.text()).toBe('1');
    }),
  );

  it('is shown if it is the controller, or the $onDestroy, of a component that React state adds or removes', async () => {
    const model = { panels: 0 };
    const Panel = angular2react('oldPanel');
    function Toggle() {
      const [on, setOn] = React.useState(false);
      return <button onClick={() => setOn(!on)}>{on && <Panel />}</button>;
    }
    function controller() {
      model.panels++;
      this.$onDestroy = () => model.panels--;
    }
    const app = startApp('{{ model.panels }}<toggle>', {
      scope: { model },
      directives: { toggle: [Toggle] },
      setup: (module) => module.component('oldPanel', { controller }),
    });
    for (const expected of ['1', '0']) {
      app.find('button').click();
      await nextTask();
      expect(app.text()).toBe(expected);
    }
  });
});

describe('digestAfterRender: false', () => {
  const config = { digestAfterRender: false };

  it('lets a changed island cost no pass', async () => {
    const app = startApp('<show n="n">', { config, directives: { show: [Show] } });
    const passes = countPasses(app);
    app.set({ n: 1 });
    await nextTask();
    expect([app.text(), passes()]).toEqual(['1', 1]);
  });

  it('still follows a wrapped callback and useApply', () => {
    const model = {};
    function View({ onMount }) {
      const apply = useApply(() => (model.b = 'b'));
      React.useLayoutEffect(() => void (onMount ? onMount() : apply()), []);
      return null;
    }
    const start = (html) =>
      startApp(html, { config, scope: { model, mount: () => (model.a = 'a') }, directives: { myView: [View] } });
    expect(start('{{ model.a }}<my-view on-mount="mount">').text()).toBe('a');
    expect(start('{{ model.b }}<my-view>').text()).toBe('b');
  });
});
