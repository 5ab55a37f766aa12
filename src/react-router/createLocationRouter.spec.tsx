import React from 'react';
import * as reactRouter from 'react-router';
import { createLocationRouter } from 'ngreact-islands/react-router';
import { startApp } from '../../test/karma/app';
import { allowConsole, nextTask, until } from '../../test/karma/console';
import { useCleanHash } from '../../test/karma/location';
import { run } from '../../test/karma/run';

const { Outlet, RouterProvider, redirect, useActionData, useLoaderData, useLocation, useNavigationType } = reactRouter;
/** React Router 6.4 has none. */
const useBlocker = Reflect.get(reactRouter, 'useBlocker');
const PREFIX = run.ANGULARJS === '1.5' ? '' : '!';

describe('createLocationRouter', () => {
  useCleanHash();
  beforeEach(() => allowConsole(/Future Flag|HydrateFallback/));

  let seen, loads, blocker, shown;
  function Page() {
    seen = { ...useLocation(), type: useNavigationType() };
    const text = `[${useLoaderData()}${useActionData() ?? ''}]`;
    shown.add(text);
    return <b key={text}>{text}</b>;
  }
  const loader = ({ params, request }) => (loads.push(request.url), params.name);

  async function start({ routes = [], Layout = Outlet, basename = '' } = {}) {
    [loads, shown] = [[], new Set()];
    history.pushState(null, '', `#${PREFIX}${basename}/home`);
    let router;
    const children = [...routes, { path: ':name', loader, element: <Page /> }];
    const app = startApp('<my-view></my-view>', {
      directives: { myView: [() => <RouterProvider router={router} />, []] },
      setup: (module) =>
        module.run([
          '$injector',
          (injector) => {
            const options = basename ? { basename } : undefined;
            router = createLocationRouter(injector, [{ path: '/', element: <Layout />, children }], options);
          },
        ]),
    });
    const $location = app.injector.get('$location');
    async function expectAt(url, text = `[${url.slice(1)}]`) {
      await until(() => app.text() === text && router.state.navigation.state === 'idle' && $location.url() === url);
      expect(location.hash).toBe(`#${PREFIX}${url}`);
    }
    await expectAt(`${basename}/home`, '[home]');
    const cancel = (end) =>
      app.scope.$on('$locationChangeStart', (event, url) => url.endsWith(end) && event.preventDefault());
    return { ...app, router, $location, expectAt, cancel, go: (url) => app.set(() => void $location.url(url)) };
  }

  it('loads once for each step of either side, and has the old keys on the way back', async () => {
    const app = await start();
    app.go('/a');
    await app.expectAt('/a');
    const a = seen;
    app.router.navigate('/b', { state: 1 });
    await app.expectAt('/b');
    const b = seen;
    expect([a.type, b.type, b.state]).toEqual(['PUSH', 'PUSH', 1]);
    app.router.navigate(-1);
    await app.expectAt('/a');
    expect([seen.key, seen.type]).toEqual([a.key, 'POP']);
    history.forward();
    await app.expectAt('/b');
    expect(seen.key).toBe(b.key);
    expect(loads).toEqual(['home', 'a', 'b', 'a', 'b'].map((name) => `${location.origin}/${name}`));
  });

  it('runs an action, and the loaders after it', async () => {
    const action = async ({ request }) => (await request.formData()).get('note');
    const app = await start({ routes: [{ path: 'form/:name', action, loader, element: <Page /> }] });
    const formData = new FormData();
    formData.set('note', '!');
    app.router.navigate('/form/a', { formMethod: 'post', formData });
    await app.expectAt('/form/a', '[a!]');
  });

  for (const [kind, target] of Object.entries({
    'a path': () => '/new',
    'an address in the app': () => `${location.href.split('#')[0]}#${PREFIX}/shop/new`,
    "a URL made from the request's": (request) => new URL('new', request.url).href,
  })) {
    it(`follows a redirect to ${kind}, which takes the place of the URL that led to it`, async () => {
      const routes = [{ path: 'old', loader: ({ request }) => Promise.reject(redirect(target(request))) }];
      const app = await start({ routes, basename: '/shop' });
      app.go('/shop/old');
      await app.expectAt('/shop/new', '[new]');
      history.back();
      await app.expectAt('/shop/home', '[home]');
    });
  }

  it('keeps the page mounted when AngularJS cancels a change', async () => {
    const app = await start();
    const node = app.find('b');
    app.cancel('/locked');
    await app.router.navigate('/locked');
    await nextTask();
    await app.expectAt('/home');
    app.go('/locked');
    await nextTask();
    expect([app.find('b'), [...shown]]).toEqual([node, ['[home]']]);
    app.router.navigate('/a');
    await app.expectAt('/a');
  });

  it('does not try again a redirect that AngularJS cancels', async () => {
    const old = jasmine.createSpy().and.callFake(() => redirect('/locked'));
    const app = await start({ routes: [{ path: 'old', loader: old }] });
    app.cancel('/locked');
    app.go('/old');
    await until(() => loads.length === 2);
    await nextTask();
    await app.expectAt('/old', '[home]');
    expect(old).toHaveBeenCalledTimes(1);
    app.go('/a');
    await app.expectAt('/a');
  });

  it('goes where AngularJS redirects it', async () => {
    const app = await start();
    app.scope.$on('$locationChangeStart', (_event, url) => url.endsWith('/secret') && app.$location.url('/login'));
    app.router.navigate('/secret');
    await app.expectAt('/login');
    expect([...shown]).toEqual(['[home]', '[login]']);
  });

  it('gives up a slow load when the user goes back', async () => {
    let signal;
    const slow = ({ request }) => new Promise(() => ({ signal } = request));
    const app = await start({ routes: [{ path: 'slow', loader: slow }] });
    app.go('/slow');
    await until(() => signal);
    history.back();
    await app.expectAt('/home');
    expect(signal.aborted).toBe(true);
  });

  it('takes a bare percent sign, and an address in the app', async () => {
    // React Router 6.4 decodes a parameter twice, under any router.
    if (!useBlocker) allowConsole(/will not be decoded/);
    const app = await start();
    app.router.navigate('/50%');
    await app.expectAt('/50%25', '[50%]');
    app.router.navigate(location.origin + app.router.createHref({ pathname: '/a' }));
    await app.expectAt('/a');
  });

  it('no longer follows once it is disposed of', async () => {
    const app = await start();
    app.router.dispose();
    app.go('/a');
    await nextTask();
    expect(loads.length).toBe(1);
  });

  it('refuses what is no injector, or no list of routes', () => {
    expect(() => createLocationRouter([], [])).toThrowError(/as its injector. Pass \$injector/);
    expect(() => createLocationRouter(startApp('').injector, <Outlet />)).toThrowError(/Pass an array/);
  });

  if (!useBlocker) return;

  describe('with useBlocker', () => {
    function Layout() {
      blocker = useBlocker(({ currentLocation }) => currentLocation.pathname === '/form');
      return <Outlet />;
    }

    for (const [who, leave, url, type] of [
      ['the router', (app) => app.router.navigate('/away'), '/away', 'PUSH'],
      ['AngularJS', (app) => app.go('/away'), '/away', 'PUSH'],
      ['the back button', () => history.back(), '/home', 'POP'],
    ]) {
      it(`holds a step of ${who} until it may proceed`, async () => {
        const app = await start({ Layout });
        app.go('/form');
        await app.expectAt('/form');
        for (const answer of ['reset', 'proceed']) {
          leave(app);
          await until(() => blocker.state === 'blocked');
          await app.expectAt('/form');
          expect([blocker.location.pathname, loads.length]).toEqual([url, 2]);
          blocker[answer]();
          await until(() => blocker.state === 'unblocked');
        }
        await app.expectAt(url);
        expect(seen.type).toBe(type);
      });
    }
  });
});
