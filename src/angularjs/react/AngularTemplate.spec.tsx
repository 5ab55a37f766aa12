import angular from 'angular';
import React from 'react';
import { angular2react, AngularJSProvider, AngularTemplate } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { deferredLazy, Hello, type } from '../../../test/karma/components';
import { nextTask, throwing, until } from '../../../test/karma/console';
import { renderReact } from '../../../test/karma/reactRoot';

const Theme = React.createContext('none');

for (const strictMode of [false, true]) {
  describe(`AngularJS inside React${strictMode ? ' under StrictMode' : ''}`, () => {
    let alive, controller;
    const widget = {
      bindings: {
        oneWay: '<',
        twoWay: '=',
        label: '@',
        onPick: '&',
        onMaybe: '&?',
        inner: '<outerName',
        dataSource: '<',
      },
      template:
        '<p>{{ [$ctrl.oneWay, $ctrl.twoWay, $ctrl.label, $ctrl.inner, $ctrl.dataSource].join() }}</p><themed></themed>',
      controller: [
        '$scope',
        '$element',
        function (scope, element) {
          controller = Object.assign(this, { scope });
          alive += 2;
          scope.$on('$destroy', () => alive--);
          element.on('$destroy', () => alive--);
        },
      ],
    };
    const start = (View, scope, html = '<my-view n="n"></my-view>') => {
      alive = 0;
      return startApp(html, {
        scope,
        config: { strictMode },
        directives: { myView: [View], themed: [() => <q>{React.useContext(Theme)}</q>] },
        setup: (module) => module.component('myWidget', widget),
      });
    };
    const shell = (content) => renderReact(strictMode ? <React.StrictMode>{content}</React.StrictMode> : content);

    describe('<AngularTemplate>', () => {
      it("sees its locals and the island's scope, and is current when the digest returns", () => {
        const app = start(
          ({ n }) => (
            <AngularTemplate template="{{ unit }} <i ng-repeat='x in list'>{{ x }}</i>" locals={{ list: [n, -n] }} />
          ),
          { n: 1, unit: 'kg' },
        );
        expect(app.text()).toBe('kg 1-1');
        app.set({ n: 2, unit: 'g' });
        expect(app.text()).toBe('g 2-2');
      });

      it('follows React state, drops a removed local, and keeps text as text', async () => {
        function View() {
          const [locals, setLocals] = React.useState({ unit: 'own' });
          return (
            <a onClick={() => setLocals({ text: '<b>{{ 6 * 7 }}</b>' })}>
              <AngularTemplate template="{{ unit }} {{ text }}" locals={locals} />
            </a>
          );
        }
        const app = start(View, { unit: 'outer' });
        app.find('a').click();
        await nextTask();
        expect(app.text()).toBe('outer <b>{{ 6 * 7 }}</b>');
      });

      it('joins an outer form', () => {
        const app = start(
          () => <AngularTemplate template='<input name="size" ng-model="m.size">' />,
          { m: {} },
          '<form name="form"><my-view>',
        );
        type(app.find('input'), 'big');
        expect([app.scope.m.size, app.scope.form.size.$dirty]).toEqual(['big', true]);
      });

      it('destroys scope and elements when the template changes, and at unmount', () => {
        const app = start(
          ({ n }) => (n ? <AngularTemplate template={`<my-widget label="${n}"></my-widget>`} /> : null),
          { n: 1 },
        );
        app.set({ n: 2 });
        expect([alive, app.text()]).toEqual([2, ',,2,,none']);
        app.set({ n: 0 });
        expect([alive, app.text()]).toEqual([0, '']);
      });

      it('lets context through to the islands inside it', () => {
        const app = start(
          ({ n }) => (
            <Theme.Provider value={n}>
              <AngularTemplate template="<themed></themed>" />
            </Theme.Provider>
          ),
          { n: 'dark' },
        );
        expect(app.text()).toBe('dark');
        app.set({ n: 'light' });
        expect(app.text()).toBe('light');
      });

      it('keeps its state while Suspense hides it', async () => {
        const [Lazy, load] = deferredLazy(Hello);
        const app = start(({ n }) => (
          <>
            <AngularTemplate template="<my-widget></my-widget>" />
            {n && <Lazy />}
          </>
        ));
        const first = controller;
        app.set({ n: true });
        load();
        await until(() => app.find('b'));
        // StrictMode remounts what Suspense shows again, on purpose.
        expect([strictMode || controller === first, alive, app.find('q').textContent]).toEqual([true, 2, 'none']);
      });
    });

    describe('angular2react', () => {
      const Widget = angular2react('myWidget');

      it('binds <, =, @ and aliases, from the registered definition', () => {
        const app = start(
          ({ n }) => <Widget oneWay={n} twoWay={n + 1} label={`{{ ${n} }}`} outerName="o" dataSource="d" />,
          { n: 1 },
        );
        expect(app.find('p').textContent).toBe('1,2,{{ 1 }},o,d');
        app.set({ n: 2 });
        expect([app.find('p').textContent, alive]).toEqual(['2,3,{{ 2 }},o,d', 2]);
      });

      it('calls the latest & prop with the locals, and leaves an absent optional one out', () => {
        const app = start(({ n }) => <Widget onPick={({ item }) => item + n} />, { n: 1 });
        app.set({ n: 2 });
        expect([controller.onPick({ item: 10 }), controller.onMaybe]).toEqual([12, undefined]);
      });

      it('reports a write to a = binding through on…Change', async () => {
        function View() {
          const [value, setValue] = React.useState('a');
          return (
            <>
              <u>{value}</u>
              <Widget twoWay={value} onTwoWayChange={(next) => setValue(next.toUpperCase())} />
            </>
          );
        }
        const app = start(View);
        app.set(() => (controller.twoWay = 'b'));
        await until(() => app.find('u').textContent === 'B');
        expect(controller.twoWay).toBe('B');
      });

      it('keeps a write to a = binding that nobody listens for, until the prop changes', () => {
        const app = start(({ n }) => <Widget twoWay={n} />, { n: 1 });
        app.set(() => (controller.twoWay = 5));
        expect(controller.twoWay).toBe(5);
        app.set({ n: 2 });
        expect(controller.twoWay).toBe(2);
      });

      const shells = {
        "the package's three arguments": (app) => [angular2react('myWidget', widget, app.injector), React.Fragment, {}],
        "the page's app": () => [angular2react('myWidget', widget), React.Fragment, {}],
        'a provider': (app) => [Widget, AngularJSProvider, { injector: app.injector }],
      };
      for (const [name, choose] of Object.entries(shells)) {
        it(`runs in a React shell on ${name}, with context all the way down`, async () => {
          const [Chosen, Around, props] = choose(start(() => null));
          const draw = (n) => (
            <Around {...props}>
              <Theme.Provider value={`theme ${n}`}>
                <Chosen oneWay={n} />
              </Theme.Provider>
            </Around>
          );
          const root = shell(draw(1));
          await nextTask();
          expect(root.element.textContent).toBe('1,,,,theme 1');
          root.render(strictMode ? <React.StrictMode>{draw(2)}</React.StrictMode> : draw(2));
          expect(root.element.textContent).toBe('2,,,,theme 2');
          root.render(null);
          expect([alive, root.element.innerHTML]).toEqual([0, '']);
        });
      }
    });
  });
}

describe('AngularJS inside React, with bad input', () => {
  it('refuses a name that could be markup', () => {
    expect(() => angular2react('p onclick="x"')).toThrowError(/Pass the component's name/);
  });

  it(
    'names a component that is not registered, and a template that is not text',
    throwing(() => {
      const app = startApp('<view-a></view-a><view-b></view-b>', {
        directives: {
          viewA: [angular2react('absent')],
          viewB: [() => <AngularTemplate template={angular.element('<p>')} />],
        },
      });
      expect(app.takeErrors()).toEqual([
        jasmine.stringMatching('no component named "absent"'),
        jasmine.stringMatching('Pass HTML as text'),
      ]);
    }, /ngreact-islands/),
  );
});

if (React.Activity) {
  describe('an AngularTemplate in an <Activity>', () => {
    let destroyed;
    const start = () => {
      destroyed = 0;
      const View = ({ mode }) =>
        mode && (
          <React.Activity mode={mode}>
            <AngularTemplate template='<button counts ng-click="n = n + 1">{{ n }}</button>' />
          </React.Activity>
        );
      return startApp('<my-view mode="mode">', {
        scope: { mode: 'visible' },
        directives: { myView: [View] },
        setup: (module) => module.directive('counts', () => (scope) => scope.$on('$destroy', () => destroyed++)),
      });
    };

    it('keeps its state while it is hidden', async () => {
      const app = start();
      const button = app.find('button');
      button.click();
      app.set({ mode: 'hidden' });
      await nextTask();
      app.set({ mode: 'visible' });
      expect([app.find('button'), button.checkVisibility(), app.text(), destroyed]).toEqual([button, true, '1', 0]);
    });

    it('is destroyed if it is removed while hidden', async () => {
      const app = start();
      app.set({ mode: 'hidden' });
      await nextTask();
      app.set({ mode: null });
      await nextTask();
      expect(destroyed).toBe(1);
    });
  });
}
