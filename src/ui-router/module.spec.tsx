import { UISref, UISrefActive, UIView, useCurrentStateAndParams, useRouter } from '@uirouter/react';
import angular from 'angular';
import 'angular-animate';
import React from 'react';
import reactUiRouter from 'ngreact-islands/ui-router';
import { startApp } from '../../test/karma/app';
import { Counter, recorder } from '../../test/karma/components';
import { allowConsole, nextTask, throwing, until } from '../../test/karma/console';
import { useCleanHash } from '../../test/karma/location';
import { run } from '../../test/karma/run';

describe('UI-Router', () => {
  useCleanHash();

  function start(states, { html = '<ui-view></ui-view>', modules = [reactUiRouter.name], ...options } = {}) {
    // Listed first, so that its states are registered before our module is configured.
    angular
      .module('states', ['ui.router'])
      .config([
        '$stateProvider',
        (provider) => Object.entries(states).forEach(([name, state]) => provider.state(name, state)),
      ]);
    const app = startApp(html, { modules: ['states', ...modules], ...options });
    const $state = app.injector.get('$state');
    $state.defaultErrorHandler(() => {});
    const go = (...args) => app.set(() => void $state.go(...args));
    return { ...app, $state, go };
  }

  const Title = ({ title }) => <h1>{title}</h1>;
  class TitleClass extends React.Component {
    render = () => Title(this.props);
  }
  const kinds = {
    function: Title,
    class: TitleClass,
    memo: React.memo(Title),
    lazy: React.lazy(async () => ({ default: Title })),
  };
  for (const [kind, component] of Object.entries(kinds)) {
    it(`shows a ${kind} component as a state, and as a named view in either spelling`, async () => {
      const resolve = { title: () => '{{ 1 }}' };
      const app = start(
        { one: { component, resolve }, two: { views: { a: component, b: { component } }, resolve } },
        { html: '<ui-view></ui-view><ui-view name="a"></ui-view><ui-view name="b"></ui-view>' },
      );
      app.go('one');
      await until(() => app.text() === '{{ 1 }}');
      app.go('two');
      await until(() => app.findAll('[name] h1').length === 2);
      expect(app.text()).toBe('{{ 1 }}{{ 1 }}');
    });
  }

  it('keeps a page for a dynamic parameter, which its transition then has, and remounts it for a reload', () => {
    const Page = ({ transition }) => <b>{transition.params().tab}</b>;
    const app = start({ page: { url: '/page?tab', params: { tab: { dynamic: true } }, component: Page } });
    app.go('page', { tab: 'a' });
    const node = app.find('b');
    app.go('page', { tab: 'b' });
    expect([app.find('b'), app.text()]).toEqual([node, 'b']);
    app.go('page', {}, { reload: true });
    expect([app.find('b') === node, app.text()]).toEqual([false, 'b']);
  });

  describe('with nested states', () => {
    const Theme = React.createContext('none');
    const Outer = () => (
      <Theme.Provider value="dark">
        <Counter />
        <UIView>empty</UIView>
      </Theme.Provider>
    );
    const Inner = () => (
      <>
        {React.useContext(Theme)} <UIView />
      </>
    );
    const states = {
      a: { component: Outer },
      'a.b': { template: 'old <ui-view></ui-view>' },
      'a.b.c': { component: Inner },
      'a.b.c.d': { template: 'deep' },
      'a.e': { component: Inner },
    };

    it('nests either kind in either, with context all the way, and the parent keeps its state', async () => {
      const app = start(states);
      app.go('a');
      app.find('button').click();
      await nextTask();
      const shown = ['a.b', 'a.b.c.d', 'a.e', 'a', 'a.b.c'].map((state) => (app.go(state), app.text()));
      expect(shown).toEqual(['1old', '1old dark deep', '1dark', '1empty', '1old dark']);
    });

    it('shows them all for a jump straight to the deepest', () => {
      const app = start(states);
      app.go('a.b.c.d');
      expect(app.text()).toBe('0old dark deep');
    });

    it('hands className and render from a named UIView to its page', () => {
      const render = (Page, props) => <Page {...props} extra="!" />;
      const app = start({
        a: { component: () => <UIView name="side" className="wide" render={render} /> },
        'a.b': { views: { side: ({ className, extra }) => className + extra } },
      });
      app.go('a.b');
      expect(app.text()).toBe('wide!');
    });

    it(
      'reports a page that throws once, keeps its parent, and lets the user leave',
      throwing(async () => {
        const Broken = () => {
          throw new Error('boom');
        };
        const failing = React.lazy(() => Promise.reject(new Error('boom')));
        const app = start({ ...states, 'a.broken': { component: Broken }, 'a.failing': { component: failing } });
        for (const state of ['a.broken', 'a.failing']) {
          app.go(state);
          await until(() => app.errors.length);
          await nextTask();
          expect([app.takeErrors(), app.text()]).toEqual([[jasmine.stringMatching('threw: boom')], '0']);
        }
        app.go('a.b');
        expect(app.text()).toBe('0old');
      }),
    );
  });

  it("serves links and hooks in any island and in the wrapper, on the app's router, relative to the view", async () => {
    // @uirouter/react's own doing.
    if (run.react === 18) allowConsole(/defaultProps will be removed[^]*UISref/);
    const routers = new Set();
    const wrapper = ({ children }) => (routers.add(useRouter()), children);
    function Menu() {
      routers.add(useRouter());
      return (
        <UISrefActive class="on">
          <UISref to=".child">
            <a>{useCurrentStateAndParams().state.name}</a>
          </UISref>
        </UISrefActive>
      );
    }
    const app = start(
      { page: { url: '/page', template: '<app-menu></app-menu>' }, 'page.child': { url: '/child' } },
      { directives: { appMenu: [Menu] }, config: { wrapper } },
    );
    app.go('page');
    await nextTask();
    expect(app.find('a').hash).toMatch('/page/child$');
    app.find('a').click();
    await until(() => app.find('a.on')?.textContent === 'page.child');
    expect([...routers]).toEqual([app.injector.get('$uiRouter')]);
  });

  describe('asks uiCanExit', () => {
    let answers;
    class Form extends React.Component {
      uiCanExit = () => answers.shift();
      render = () => 'form';
    }
    const Handle = React.forwardRef((_props, ref) => {
      React.useImperativeHandle(ref, () => ({ uiCanExit: () => answers.shift() }));
      return 'form';
    });
    const pages = {
      'a class': Form,
      'a memo class': React.memo(Form),
      'a forwardRef': Handle,
      ...(run.internals && { 'a lazy class': React.lazy(async () => ({ default: Form })) }),
    };
    for (const [kind, component] of Object.entries(pages)) {
      it(`of ${kind}, once also for a redirect`, async () => {
        const app = start({ form: { component }, away: { redirectTo: 'end' }, end: { template: 'end' } });
        app.go('form');
        await until(() => app.text() === 'form');
        answers = [false, true, false];
        expect([1, 2].map(() => (app.go('away'), app.text()))).toEqual(['form', 'end']);
      });
    }
  });

  it('gives a reactDirective that is named as a component its resolves, also without our module', () => {
    const [Listed, Unlisted] = [recorder(), recorder()];
    const resolve = { user: () => 'Io', other: () => 2 };
    const app = start(
      {
        listed: { component: 'listedPage', bindings: { count: 'other' }, resolve },
        unlisted: { component: 'unlistedPage', resolve },
      },
      { modules: ['react'], directives: { listedPage: [Listed, ['user', 'count']], unlistedPage: [Unlisted] } },
    );
    app.go('listed');
    app.go('unlisted');
    expect([Listed.props, Unlisted.props]).toEqual([
      { user: 'Io', count: 2 },
      { user: 'Io', other: 2 },
    ]);
  });

  it('refuses a resolve named transition', () => {
    const app = start({ page: { component: Title, resolve: { transition: () => 1 } } });
    app.go('page');
    expect(app.takeErrors()).toEqual([jasmine.stringMatching('"page" has a resolve named like the prop')]);
  });

  it('leaves UIView as it was when the last app has gone', () => {
    const { render } = UIView.prototype;
    const app = start({});
    expect(UIView.prototype.render).not.toBe(render);
    app.stop();
    expect(UIView.prototype.render).toBe(render);
  });
});
