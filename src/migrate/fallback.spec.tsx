import React from 'react';
import { angular2react } from 'ngreact-islands';
import { replaceComponent } from 'ngreact-islands/migrate';
import { startApp } from '../../test/karma/app';
import { throwing, until } from '../../test/karma/console';

describe("replaceComponent's fallback", () => {
  const start = (html, definition, Port, { fallback = true, ...rest } = {}) =>
    startApp(html, {
      ...rest,
      setup(module) {
        module.component('myBadge', definition).config(replaceComponent('myBadge', Port, { fallback }));
        rest.setup?.(module);
        module.run(['$templateCache', (cache) => void cache.put('badge.html', 'original {{$ctrl.count}}')]);
      },
    });
  function Port({ count, children }) {
    if (count === 2) throw new Error('boom');
    return ['port ', count, children && <React.Fragment key="c">{children}</React.Fragment>];
  }
  const COUNT = { bindings: { count: '=' }, template: 'original {{$ctrl.count}}' };
  const BOOM = [jasmine.stringMatching(/"myBadge" (shows its original, since the port )?threw: boom/)];

  it(
    'shows the original in the element that failed, from then on, and reports once',
    throwing(() => {
      const html = '<my-badge ng-repeat="row in rows" count="row.n"></my-badge>';
      const rows = [{ n: 1 }, { n: 2 }];
      const app = start(html, COUNT, Port, { scope: { rows }, config: { errorFallback: () => 'sorry' } });
      expect([app.text(), app.takeErrors()]).toEqual(['port 1original 2', BOOM]);
      app.set(() => (rows.reverse()[0].n = 3));
      expect(app.text()).toBe('original 3port 1');
      app.set({ rows: [] });
      expect(app.findAll('my-badge')).toEqual([]);
    }),
  );

  it(
    'gives the original the same bindings and content, and ends its life with the element',
    throwing(() => {
      const log = [];
      const definition = {
        bindings: { count: '=', label: '@', onPick: '&' },
        transclude: { head: 'myHead' },
        template:
          '<h1 ng-transclude="head"></h1><p ng-transclude></p>' +
          '<button ng-click="$ctrl.count = 9; $ctrl.onPick({ id: 4 })">{{$ctrl.label}}</button>',
        controller: class {
          $onInit = () => log.push('init');
          $onDestroy = () => log.push('destroy');
        },
      };
      const html =
        '<my-badge ng-if="!gone" count="m.n" label="{{m.text}}" on-pick="m.id = id" ng-click="m.clicks = m.clicks + 1"' +
        ' class="{{m.text.length}}" ng-class="\'on\'"><my-head>head</my-head>body {{m.n}}</my-badge>';
      const m = { n: 1, text: '{{6 * 7}}', clicks: 0 };
      const app = start(html, definition, Port, { scope: { m } });
      const element = app.find('my-badge');
      app.set(() => (m.n = 2));
      app.find('button').click();
      expect([...element.children].map((child) => child.textContent)).toEqual(['head', 'body 9', '{{6 * 7}}']);
      expect([m.id, m.clicks, element.matches('.on[ng-if]'), app.takeErrors()]).toEqual([4, 1, true, BOOM]);
      app.set({ gone: true });
      expect(log).toEqual(['init', 'destroy']);
    }),
  );

  it(
    "gives the original the element's ng-model",
    throwing(() => {
      const definition = { ...COUNT, require: { model: 'ngModel' }, template: '{{$ctrl.model.$viewValue}}' };
      const app = start('<my-badge count="2" ng-model="text"></my-badge>', definition, Port, { scope: { text: 'hi' } });
      expect([app.text(), app.takeErrors()]).toEqual(['hi', BOOM]);
    }),
  );

  it(
    'shows an original with a templateUrl when a lazy port fails to load',
    throwing(async () => {
      const Lazy = React.lazy(() => Promise.reject(new Error('boom')));
      const app = start(
        '<my-badge count="1"></my-badge>',
        { bindings: { count: '<' }, templateUrl: 'badge.html' },
        Lazy,
      );
      await until(() => app.text() === 'original 1');
      expect(app.takeErrors()).toEqual(BOOM);
    }),
  );

  const CARD = { bindings: { count: '<' }, transclude: true, template: 'original <ng-transclude></ng-transclude>' };

  it(
    'links content that comes from further out',
    throwing(() => {
      const page = { transclude: true, template: '<my-badge count="2"><ng-transclude></ng-transclude></my-badge>' };
      const setup = (module) => module.component('myPage', page);
      const app = start('<my-page>far {{1 + 1}}</my-page>', CARD, Port, { setup });
      expect([app.text(), app.takeErrors()]).toEqual(['original far 2', BOOM]);
    }),
  );

  it(
    'works for a component that angular2react shows, with React children',
    throwing(() => {
      const Badge = angular2react('myBadge');
      const values = { Outer: ({ n }) => <Badge count={n}>child {n}</Badge> };
      const html = '<react-component name="Outer" props="{ n: n }"></react-component>';
      const app = start(html, CARD, Port, { values, scope: { n: 1 } });
      expect(app.text()).toBe('port 1child 1');
      app.set({ n: 2 });
      app.set({ n: 3 });
      expect([app.text(), app.takeErrors()]).toEqual(['original child 3', BOOM]);
    }),
  );

  it(
    'links a directive with its own link function on the element',
    throwing(() => {
      const link = (scope, element, attrs) => element.text(`${element[0].localName} ${attrs.note} ${scope.count}`);
      const setup = (module) =>
        module
          .directive('myNote', () => ({ scope: { count: '<' }, link }))
          .config(replaceComponent('myNote', Port, { fallback: true }));
      const app = startApp('<p my-note count="2" note="hi"></p>', { setup });
      expect([app.text(), app.takeErrors().length]).toEqual(['p hi 2', 1]);
    }),
  );

  const NO_WAY_BACK = {
    'without the option': [COUNT, false],
    'once the original is deleted': [{ bindings: COUNT.bindings }, true],
  };
  for (const [when, [definition, fallback]] of Object.entries(NO_WAY_BACK)) {
    it(
      `leaves the failure to the app's errorFallback ${when}`,
      throwing(() => {
        const app = start('<my-badge count="2"></my-badge>', definition, Port, {
          fallback,
          config: { errorFallback: () => 'sorry' },
        });
        expect([app.text(), app.takeErrors()]).toEqual(['sorry', BOOM]);
      }),
    );
  }
});
