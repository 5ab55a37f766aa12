import React from 'react';
import { AngularJSProvider, AngularTemplate, useScope, useService, useWatch } from 'ngreact-islands';
import { defineElement } from 'ngreact-islands/element';
import { startApp } from '../../../test/karma/app';
import { allowConsole, nextTask, throwing } from '../../../test/karma/console';
import { newTag } from '../../../test/karma/elementSpecs';

describe('the scope of a custom element', () => {
  const REMEDY = /debug info is off.*<AngularJSProvider scope/;

  async function start(View, debugInfo) {
    const tag = newTag();
    const app = startApp(`<div ng-if="true" ng-init="name = 'inner'"><${tag} gets-scope></${tag}></div>`, {
      scope: { name: 'root' },
      values: { unit: 'kg' },
      setup: (module) =>
        module
          .config(['$compileProvider', (provider) => provider.debugInfoEnabled(debugInfo)])
          .directive('getsScope', () => (scope, element) => element.prop('scope', scope)),
    });
    defineElement(tag, View, { props: ['scope'] });
    await nextTask();
    return app;
  }

  const readers = {
    useScope: () => useScope().name,
    'useWatch with an expression': () => useWatch('name'),
    'useWatch with a function of the scope': () => useWatch((scope) => scope.name),
    AngularTemplate: () => <AngularTemplate template="{{ name }}" />,
  };
  for (const [user, Reader] of Object.entries(readers)) {
    it(`reaches ${user} with debug info on`, async () => expect((await start(Reader, true)).text()).toBe('inner'));

    it(
      `is asked for by ${user} with debug info off`,
      throwing(async () => {
        const logged = allowConsole(REMEDY);
        await start(Reader, false);
        await nextTask();
        expect(logged().length).toBeGreaterThan(0);
      }, REMEDY),
    );

    it(`reaches ${user} through a provider with debug info off`, async () => {
      const Provided = ({ scope }) => (
        <AngularJSProvider scope={scope}>
          <Reader />
        </AngularJSProvider>
      );
      expect((await start(Provided, false)).text()).toBe('inner');
    });
  }

  it('is not needed for services, or to watch a function of them', async () => {
    function Unit() {
      const unit = useService('unit');
      return useWatch(() => unit);
    }
    expect((await start(Unit, false)).text()).toBe('kg');
  });
});
