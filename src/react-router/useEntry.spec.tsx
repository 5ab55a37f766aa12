import '@uirouter/angularjs';
import 'angular-route';
import React from 'react';
import { useLocation } from 'react-router';
import { LocationRouter } from 'ngreact-islands/react-router';
import { startApp } from '../../test/karma/app';
import { allowConsole } from '../../test/karma/console';
import { useCleanHash } from '../../test/karma/location';

describe('<LocationRouter> while the next route resolves', () => {
  useCleanHash();
  beforeEach(() => allowConsole(/Future Flag/));

  const Where = () => `[${useLocation().pathname}]`;
  const Routed = () => (
    <LocationRouter>
      <Where />
    </LocationRouter>
  );
  const ISLAND = '<react-component name="Routed"></react-component>';

  let wait;
  const slow = ['$q', ($q) => (wait = $q.defer()).promise];
  const states = (next) => [
    '$stateProvider',
    (provider) =>
      provider.state('a', { url: '/a', template: ISLAND }).state('b', { url: '/b', template: 'b', ...next }),
  ];
  const ROUTERS = {
    ngRoute: [
      'ngRoute',
      '<div ng-view></div>',
      [
        '$routeProvider',
        (routes) => routes.when('/a', { template: ISLAND }).when('/b', { template: 'b', resolve: { slow } }),
      ],
    ],
    'UI-Router': ['ui.router', '<ui-view></ui-view>', states({ resolve: { slow } })],
    'UI-Router, in a lazy load': [
      'ui.router',
      '<ui-view></ui-view>',
      states({ lazyLoad: (transition) => slow[1](transition.injector().get('$q')) }),
    ],
  };

  function start([router, view, config]) {
    const app = startApp(ISLAND + view, {
      modules: ['react', router],
      setup: (module) => module.value('Routed', Routed).config(config),
    });
    if (router === 'ui.router') app.injector.get('$state').defaultErrorHandler(() => {});
    const visit = (url) => app.set(() => void app.injector.get('$location').url(url));
    visit('/a');
    visit('/b');
    return { ...app, visit };
  }

  for (const [name, router] of Object.entries(ROUTERS)) {
    it(`stays in the page and moves on outside it, under ${name}`, () => {
      const app = start(router);
      expect(app.text()).toBe('[/b][/a]');
      app.set(() => wait.resolve({}));
      expect(app.text()).toBe('[/b]b');
    });

    it(`follows the URL again if the route fails, under ${name}`, () => {
      const app = start(router);
      app.set(() => wait.reject('no'));
      app.takeErrors();
      expect(app.text()).toBe(`[${app.injector.get('$location').path()}]`.repeat(2));
    });
  }
});
