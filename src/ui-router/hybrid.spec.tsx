import { UIRouterContext as RouterContext, UIView, useSref } from '@uirouter/react';
import { StickyStatesPlugin } from '@uirouter/sticky-states';
import React from 'react';
import { useService } from 'ngreact-islands';
import reactUiRouter, {
  hybridModule,
  UI_ROUTER_REACT_HYBRID,
  UIRouterContext,
  UIRouterContextComponent,
} from 'ngreact-islands/ui-router';
import { createRoot, render as legacyRender } from '../core/react/reactDom';
import { startApp } from '../../test/karma/app';
import { Counter, recorder } from '../../test/karma/components';
import { allowConsole, nextTask, throwing, until } from '../../test/karma/console';
import { useCleanHash } from '../../test/karma/location';
import { run } from '../../test/karma/run';

for (const moduleName of [reactUiRouter.name, UI_ROUTER_REACT_HYBRID]) {
  const isHybrid = moduleName === hybridModule.name;

  describe(`the module ${moduleName}`, () => {
    useCleanHash();

    function start(states, { html = '<ui-view></ui-view>', configure, ...options } = {}) {
      const register = (router) => {
        configure?.(router);
        for (const [name, state] of Object.entries(states)) router.stateRegistry.register({ name, ...state });
      };
      const setup = (module) => module.config(['$uiRouterProvider', register]);
      const app = startApp(html, { modules: [moduleName], setup, ...options });
      const go = (...args) => app.set(() => void app.injector.get('$state').go(...args));
      return { ...app, go };
    }

    /** An app whose root is an island, with `$rootScope.shell` as its props. */
    const startShell = (Shell, states) =>
      start(states, { html: '<react-component name="Shell" props="shell"></react-component>', values: { Shell } });

    it("lets an app's decorator tell a React view by $type, and replace its component", () => {
      const frame = (state, build) => {
        const views = build(state);
        for (const view of Object.values(views)) {
          const Page = view.component;
          if (view.$type === 'react') view.component = () => ['[', <Page key="page" />, ']'];
        }
        return views;
      };
      const states = {
        plain: { component: () => 'a' },
        declared: { views: { $default: { component: React.memo(() => 'b'), $type: 'react' } } },
        short: { views: { '': () => 'c' } },
        old: { template: 'd' },
      };
      const app = start(states, { configure: (router) => router.stateRegistry.decorator('views', frame) });
      expect(Object.keys(states).map((name) => (app.go(name), app.text()))).toEqual(['[a]', '[b]', '[c]', 'd']);
    });

    it('passes a class that is a resolve as itself', () => {
      class Native {}
      function Compiled() {}
      Compiled.prototype.save = () => {};
      const save = () => {};
      const Page = recorder();
      const resolve = { Native: () => Native, Compiled: () => Compiled, save: () => save };
      const app = start({ page: { component: Page, resolve } });
      app.go('page');
      expect([Page.props.Native === Native, Page.props.Compiled === Compiled]).toEqual([true, true]);
      const digests = app.countDigests();
      Page.props.save();
      expect([Page.props.save === save, digests() > 0]).toEqual([isHybrid, !isHybrid]);
    });

    describe("makes a UIView's element", () => {
      const Shell = (props) => (
        <main>
          <UIView name="side" {...props} />
        </main>
      );
      const states = { old: { views: { side: { template: '<p></p>' } } }, new: { views: { side: () => <p /> } } };

      it('a child of its parent, with its attributes, for a state of either kind', () => {
        const app = startShell(Shell, states);
        const style = { width: 40, flexGrow: 2 };
        app.set({ shell: { className: 'pane', style, 'data-role': '{{ 1 }}', hidden: false } });
        const holder = isHybrid ? 'react-ui-view-adapter' : 'react-state-view';
        for (const [state, path] of Object.entries({ old: 'p', new: `${holder}[name=side] > p` })) {
          app.go(state);
          expect(app.find(`main > ui-view.pane[name=side][data-role="{{ 1 }}"]:not([hidden]) > ${path}`)).toBeTruthy();
          expect(app.find('ui-view').style.cssText).toBe('width: 40px; flex-grow: 2;');
        }
      });

      it('follow its props in place, and keep the classes of others', () => {
        const app = startShell(Shell, states);
        app.set({ shell: { className: 'a b', style: { width: 40 }, title: 'one' } });
        app.go('old');
        const view = app.find('ui-view');
        view.classList.add('other');
        app.set({ shell: { className: 'b c', id: 'two' } });
        expect([view.matches('main > #two.b.c.other:not(.a, [title])'), view.style.width]).toEqual([true, '']);
      });

      it('go with it, and leave no scope', () => {
        const app = startShell(({ gone }) => (gone ? 'none' : <UIView name="side" />), states);
        app.go('new');
        app.set({ shell: { gone: true } });
        expect([app.find('react-component').innerHTML, app.scope.$$childHead]).toEqual(['none', null]);
      });

      it('hide while the content around it is suspended', async () => {
        let load;
        const Late = React.lazy(() => new Promise((resolve) => (load = resolve)));
        const Waiting = ({ late }) => (
          <React.Suspense fallback="wait">
            <UIView name="side" />
            {late && <Late />}
          </React.Suspense>
        );
        const app = startShell(Waiting, states);
        app.go('old');
        app.set({ shell: { late: true } });
        await until(() => !app.find('p').checkVisibility());
        load({ default: () => null });
        await until(() => app.find('p').checkVisibility());
        expect(app.text()).toBe('');
      });
    });

    describe('renders a page again', () => {
      const dynamic = (name) => ({ params: { [name]: { value: '-', dynamic: true } } });
      function showing(...names) {
        const Page = ({ transition }) => {
          Page.renders++;
          return [names.map((name) => transition.params()[name]).join(''), <UIView key="view" />];
        };
        return Object.assign(Page, { renders: 0 });
      }

      it("not for its parent's render", () => {
        const Page = showing();
        const app = startShell(({ text }) => [text, <UIView key="view" className="pane" style={{ top: 0 }} />], {
          page: { component: Page },
        });
        app.go('page');
        app.set({ shell: { text: 'new' } });
        expect([app.text(), Page.renders]).toEqual(['new', 1]);
      });

      it("for its own parameters, also as a child is entered, but not for the child's", () => {
        const Page = showing('own');
        const app = start({ a: { ...dynamic('own'), component: Page }, 'a.b': dynamic('child') });
        app.go('a');
        app.go('a.b', { own: 'x' });
        app.go('a.b', { child: 'y' });
        app.go('a');
        expect([app.text(), Page.renders]).toEqual(['x', 2]);
      });

      it(`${isHybrid ? 'not ' : ''}for an ancestor's`, () => {
        const app = start({ a: dynamic('outer'), 'a.b': { component: showing('outer') } });
        app.go('a.b');
        app.go('a.b', { outer: 'x' });
        expect(app.text()).toBe(isHybrid ? '-' : 'x');
      });

      it("for its own as it comes back from the background, but not for a sticky neighbour's", () => {
        const Page = showing('own');
        const app = start(
          { a: { ...dynamic('own'), sticky: true, views: { a: Page } }, b: dynamic('other') },
          { html: '<ui-view name="a"></ui-view>', configure: (router) => router.plugin(StickyStatesPlugin) },
        );
        app.go('a', { own: 'x' });
        app.go('b');
        app.go('b', { other: 'y' });
        expect([app.text(), Page.renders]).toEqual(['x', 1]);
        app.go('a', { own: 'z' });
        expect([app.text(), Page.renders]).toEqual(['z', 2]);
      });

      it('with what changed while it was not shown', () => {
        const app = start({
          a: { ...dynamic('own'), component: showing('own') },
          'a.cover': { views: { '@': { template: 'cover' } } },
        });
        app.go('a.cover', { own: 'x' });
        app.go('a', { own: 'y' });
        expect(app.text()).toBe('y');
        const late = startShell(({ open }) => (open ? <UIView /> : null), {
          b: { ...dynamic('own'), component: showing('own') },
        });
        for (const own of ['x', 'y', 'z']) late.go('b', { own });
        late.set({ shell: { open: true } });
        expect(late.text()).toBe('z');
      });
    });

    it(
      "gives a page's error to the app's boundary around a UIView further out, if React's internals may be read",
      throwing(async () => {
        allowConsole(/error boundary you provided|boom/);
        class Boundary extends React.Component {
          state = {};
          static getDerivedStateFromError = (error) => ({ error });
          render = () => this.state.error?.message ?? this.props.children;
        }
        const Broken = () => {
          throw new Error('boom');
        };
        const Outer = () => (
          <>
            <Counter />
            <Boundary>
              <UIView />
            </Boundary>
          </>
        );
        const app = start({
          a: { component: Outer },
          'a.b': { component: () => <UIView /> },
          'a.b.c': { template: '<ui-view></ui-view>' },
          'a.b.c.d': { component: Broken },
        });
        app.go('a.b.c.d');
        await nextTask();
        expect([app.text(), app.takeErrors().length]).toEqual(run.internals ? ['0boom', 0] : ['0', 1]);
      }),
    );

    describe("in a React root of the app's own", () => {
      const Link = ({ to }) => <a {...useSref(to)}>{useService('$state').current.name}</a>;
      const states = {
        a: { url: '/a', template: '<div id="own"></div>' },
        'a.b': { url: '/b', component: () => 'child' },
      };
      let draw;
      function render(element, content) {
        const root = createRoot?.(element);
        draw = (node) => (root ? root.render(node) : legacyRender(node, element));
        draw(content);
      }
      afterEach(async () => {
        draw(null);
        await nextTask();
      });

      it('UIRouterContext finds the router and the view from the DOM', async () => {
        const app = start(states);
        app.go('a');
        const Decorated = UIRouterContext(Link);
        render(app.find('#own'), <Decorated to=".b" />);
        await until(() => app.find('#own > a'));
        expect([app.find('a').hash, app.text()]).toEqual([jasmine.stringMatching('/a/b$'), 'a']);
      });

      it("UIRouterContextComponent finds the router outside the app's element, and groups its children", async () => {
        start(states);
        const modal = document.createElement('div');
        render(
          modal,
          <UIRouterContextComponent>
            <Link to="a" />
            <Link to="a.b" />
          </UIRouterContextComponent>,
        );
        await until(() => modal.querySelector('a'));
        expect(modal.querySelector(':scope > div > a + a').hash).toMatch('/a/b$');
      });

      it('parentContextLevel starts from a view further out', async () => {
        const app = start({
          a: { url: '/a' },
          'a.b': { template: '<section></section>' },
          'a.c': { url: '/c' },
        });
        app.go('a.b');
        render(
          app.find('section'),
          <UIRouterContextComponent parentContextLevel="3" inherited={false}>
            <Link to=".c" />
          </UIRouterContextComponent>,
        );
        await until(() => app.find('a'));
        expect(app.find('a').hash).toMatch('/a/c$');
      });

      for (const hasProvider of [false, true]) {
        it(`a UIView shows a state, ${hasProvider ? "under the router's provider" : 'with no context'}`, async () => {
          const app = start(states);
          app.go('a.b');
          const value = app.injector.get('$uiRouter');
          const view = <UIView />;
          render(app.find('#own'), hasProvider ? <RouterContext.Provider value={value} children={view} /> : view);
          await until(() => app.text() === 'child');
          app.go('a');
          expect(app.text()).toBe('');
        });
      }
    });
  });
}
