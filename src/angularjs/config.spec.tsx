import angular from 'angular';
import React from 'react';
import { react2angular } from 'ngreact-islands';
import { startApp } from '../../test/karma/app';
import { allowConsole, throwing } from '../../test/karma/console';

describe('options that are set after bootstrap', () => {
  const wrapper = ({ children }) => <Theme.Provider value="dark">{children}</Theme.Provider>;
  const Theme = React.createContext('none');
  function Themed({ bad }) {
    if (bad) throw new Error('boom');
    return React.useContext(Theme);
  }

  function start(scope, config) {
    let provider;
    const app = startApp('<themed ng-if="first"></themed> <themed ng-if="second" bad="bad"></themed>', {
      scope,
      config,
      directives: { themed: [Themed] },
      setup: (module) => module.config(['reactConfigProvider', (react) => void (provider = react)]),
    });
    return [app, provider];
  }

  it('apply while no island has rendered', () => {
    const [app, provider] = start({});
    provider.configure({ wrapper });
    app.set({ first: true });
    expect(app.text()).toBe('dark');
  });

  it('are ignored with a warning if they would remount the islands', () => {
    const warnings = allowConsole(/is ignored, since an island has already rendered/);
    const [app, provider] = start({ first: true });
    provider.configure({ wrapper, strictMode: true });
    app.set({ second: true });
    expect(app.text()).toBe('none none');
    expect(warnings()).toEqual([jasmine.stringContaining('"wrapper"'), jasmine.stringContaining('"strictMode"')]);
  });

  it(
    'may repeat what is in force, and change the rest',
    throwing(() => {
      const [app, provider] = start({ first: true }, { wrapper });
      provider.configure({ wrapper, strictMode: false, errorFallback: () => 'sorry' });
      app.set({ second: true, bad: true });
      expect([app.text(), app.takeErrors().length]).toEqual(['dark sorry', 1]);
    }),
  );

  if (angular.version.minor >= 7) {
    it('reach an app that gets the module `react` only with them', () => {
      const warnings = allowConsole(/"wrapper" is ignored/);
      const startBare = (shown) =>
        startApp('<themed ng-if="shown"></themed>', {
          scope: { shown },
          modules: [],
          setup: (module) => module.component('themed', react2angular(Themed, [])),
        });
      angular.module('lazy', ['react']).config(['reactConfigProvider', (react) => react.configure({ wrapper })]);
      const texts = [true, false].map((shown) => {
        const app = startBare(shown);
        app.injector.loadNewModules(['lazy']);
        app.set({ shown: true });
        return app.text();
      });
      expect([texts, warnings().length]).toEqual([['none', 'dark'], 1]);
    });
  }
});
