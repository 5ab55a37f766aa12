import { UISref, UIView, useCurrentStateAndParams, useOnStateChanged, useRouter } from '@uirouter/react';
import 'angular-animate';
import React from 'react';
import { useService, useWatch } from 'ngreact-islands';
import reactUiRouter from 'ngreact-islands/ui-router';
import { startApp } from '../../../test/karma/app';
import { allowConsole, until } from '../../../test/karma/console';
import { useCleanHash } from '../../../test/karma/location';
import { run } from '../../../test/karma/run';

describe('a page of UI-Router that stays for a leave animation', () => {
  useCleanHash();

  let finish, renderAgain, mounted, commits;
  /** Calls `useText` in a component that the spec can render again. */
  const showing = (useText) =>
    function Shown() {
      const [, setCount] = React.useState(0);
      renderAgain = () => setCount((count) => count + 1);
      React.useEffect(() => void commits++);
      React.useEffect(() => {
        mounted = true;
        return () => void (mounted = false);
      }, []);
      return <p>{useText()}</p>;
    };

  const PLACES = {
    'the page': (Shown) => ({ component: Shown }),
    'an island in it': () => ({ template: '<react-component name="Shown"></react-component>' }),
    'a page inside it': (Shown) => ({
      views: { '': { component: () => <UIView name="inner" /> }, 'inner@user': { component: Shown } },
    }),
  };

  async function open(Shown, place = 'the page') {
    mounted = false;
    commits = 0;
    const user = { url: '/user/:name?tab', params: { tab: { dynamic: true } }, ...PLACES[place](Shown) };
    const app = startApp('<ui-view class="slow"></ui-view>', {
      modules: [reactUiRouter.name, 'ngAnimate'],
      setup: (module) =>
        module
          .value('Shown', Shown)
          .animation('.slow', () => ({ leave: (view, done) => void (view.text() ? (finish = done) : done()) }))
          .config(['$stateProvider', (states) => states.state('user', user).state('home', { template: '' })]),
    });
    const go = (...args) => app.set(() => void app.injector.get('$state').go(...args));
    go('user', { name: 'io' });
    await until(() => mounted && app.injector.get('$animate').enabled());
    async function leave() {
      finish = undefined;
      go('home');
      await until(() => finish);
      const before = commits;
      renderAgain();
      await until(() => commits > before);
    }
    return { ...app, go, leave };
  }

  const READERS = {
    useCurrentStateAndParams() {
      const { state, params } = useCurrentStateAndParams();
      return `${state.name} ${params.name}`;
    },
    "the router's globals"() {
      const { globals } = useRouter();
      return `${globals.current.name} ${globals.params.name}`;
    },
    "the router's stateService"() {
      const { stateService } = useRouter();
      return stateService.is('user') && stateService.includes('user') && `user ${stateService.params.name}`;
    },
    useWatch() {
      const $state = useService('$state');
      return useWatch(() => `${$state.current.name} ${$state.params.name}`);
    },
  };

  for (const place of Object.keys(PLACES)) {
    it(`shows ${place} the state that it had, and unmounts it at the end`, async () => {
      const useAll = () => Object.values(READERS).map((useReader) => `[${useReader()}]`);
      const app = await open(showing(useAll), place);
      const node = app.find('p');
      await app.leave();
      expect([app.text(), app.find('p'), app.takeErrors()]).toEqual(['[user io]'.repeat(4), node, []]);
      finish();
      await until(() => !mounted);
    });
  }

  it('follows the router until it is left, and hears nothing after', async () => {
    const heard = [];
    const app = await open(
      showing(() => {
        useOnStateChanged((state) => void heard.push(state.name));
        return useRouter().globals.params.tab;
      }),
    );
    app.go('user', { tab: 'moons' });
    await app.leave();
    expect([app.text(), heard]).toEqual(['moons', ['user']]);
  });

  it('keeps the address of a link that inherits parameters', async () => {
    if (run.react === 18) allowConsole(/defaultProps will be removed[^]*UISref/);
    const link = () => (
      <UISref to="user" params={{ tab: 'a' }}>
        <a>tab</a>
      </UISref>
    );
    const app = await open(showing(link));
    await app.leave();
    expect(app.find('a').hash).toMatch(/\/user\/io\?tab=a$/);
  });
});
