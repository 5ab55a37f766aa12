// The remedies that the docs give for islands under an animation that really runs.
import 'angular-animate';
import React, { useLayoutEffect, useState } from 'react';
import { startApp } from '../karma/app';
import { until } from '../karma/console';
import { ours } from './bridges';

/** Starts an app in which elements of the class `endless` enter and leave for good. */
async function startAnimated(html, options) {
  const animation = { enter() {}, leave() {} };
  const app = startApp(html, {
    ...options,
    modules: [ours.moduleName, 'ngAnimate'],
    setup: (module) => module.animation('.endless', () => animation),
  });
  await until(() => app.injector.get('$animate').enabled());
  return app;
}

describe('beside a running animation', () => {
  it('state that a handler sets before it calls a prop arrives with the new props', async () => {
    function Tabs({ tabs, onClose }) {
      const [at, setAt] = useState(1);
      const close = () => {
        setAt(0);
        onClose(at);
      };
      return <button onClick={close}>{tabs[at].title}</button>;
    }
    const tabs = [{ title: 'first' }, { title: 'second' }];
    const app = await startAnimated(
      `<tabs tabs="tabs" on-close="close"></tabs> <notice class="endless" ng-if="tabs.length === 1"></notice>`,
      {
        scope: { tabs, close: (at) => tabs.splice(at, 1) },
        directives: { tabs: [Tabs, ['tabs', 'onClose']], notice: [() => 'closed'] },
      },
    );
    app.find('button').click();
    await until(() => app.text().includes('closed'));
    expect(app.text()).toBe('first closed');
  });

  it('on-scope-destroy unmounts a leaving island before its successor mounts', async () => {
    const life = [];
    function Page({ number }) {
      useLayoutEffect(() => {
        life.push(`mount ${number}`);
        return () => void life.push(`unmount ${number}`);
      }, []);
      return null;
    }
    const app = await startAnimated(
      `<page class="endless" ng-repeat="n in pages" number="n" on-scope-destroy="unmountComponent()"></page>`,
      { scope: { pages: [1] }, directives: { page: [Page, ['number']] } },
    );
    app.set({ pages: [2] });
    expect(life).toEqual(['mount 1', 'unmount 1', 'mount 2']);
    expect(app.findAll('page').length).toBe(2);
  });
});
