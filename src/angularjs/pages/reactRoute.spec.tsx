import 'angular';
import 'angular-route';
import React from 'react';
import { reactRoute } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';
import { nextTask, throwing } from '../../../test/karma/console';
import { useCleanHash } from '../../../test/karma/location';

describe('reactRoute', () => {
  useCleanHash();

  function start(route) {
    const app = startApp('<div ng-view></div>', {
      modules: ['react', 'ngRoute'],
      setup: (module) =>
        module.config([
          '$routeProvider',
          (routes) => routes.when('/item/:id', route).when('/old', { template: 'old' }),
        ]),
    });
    return { ...app, go: (url) => app.set(() => void app.injector.get('$location').url(url)) };
  }

  it('gives the component each resolve, and params, as data', () => {
    const Page = recorder(({ params }) => params.id);
    const app = start(reactRoute(Page, { resolve: { item: ['$q', ($q) => $q.resolve('{{ 2 + 2 }}')] } }));
    app.go('/item/{{ 1 + 1 }}?tab=a');
    expect(Page.renders).toEqual([{ item: '{{ 2 + 2 }}', params: { id: '{{ 1 + 1 }}', tab: 'a' } }]);
    expect(app.text()).toBe('{{ 1 + 1 }}');
  });

  it('gives the component a resolve that is added to the finished route', () => {
    const route = reactRoute(({ user }) => user);
    route.resolve = { user: () => 'Ada' };
    const app = start(route);
    app.go('/item/1');
    expect(app.text()).toBe('Ada');
  });

  it('follows the query without a remount under reloadOnSearch: false', () => {
    const app = start(reactRoute(({ params }) => <b>{params.tab}</b>, { reloadOnSearch: false }));
    app.go('/item/1?tab=a');
    const node = app.find('b');
    app.go('/item/1?tab=b');
    expect([app.find('b'), app.text()]).toEqual([node, 'b']);
  });

  it(
    'reports a page that throws once, and lets the user leave',
    throwing(async () => {
      const app = start(
        reactRoute(() => {
          throw new Error('boom');
        }),
      );
      app.go('/item/1');
      await nextTask();
      app.go('/old');
      expect([app.takeErrors().length, app.text()]).toEqual([1, 'old']);
    }),
  );

  it('refuses what is no component, and a resolve named params', () => {
    expect(() => reactRoute('item')).toThrowError(/reactRoute is "item", not a component/);
    expect(() => reactRoute(() => null, { resolve: { params() {} } })).toThrowError(/"params". Rename it/);
  });
});
