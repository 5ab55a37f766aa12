import React from 'react';
import { Navigate, Route, Routes, useHref, useLocation, useNavigate, useNavigationType } from 'react-router';
import { LocationRouter } from 'ngreact-islands/react-router';
import { startApp } from '../../test/karma/app';
import { allowConsole, until } from '../../test/karma/console';
import { useCleanHash } from '../../test/karma/location';
import { run } from '../../test/karma/run';

/** AngularJS's default. Apps with two prefixes in one page would rewrite each other's URL without end. */
const PREFIX = run.ANGULARJS === '1.5' ? '' : '!';

describe('<LocationRouter>', () => {
  useCleanHash();
  // React Router 6 advertises the flags of 7.
  beforeEach(() => allowConsole(/Future Flag/));

  let navigate, seen;
  function Where() {
    navigate = useNavigate();
    seen = { ...useLocation(), type: useNavigationType(), href: useHref('/a b?q=1') };
    return `[${seen.pathname}${seen.search}${seen.hash}]`;
  }
  const routed = (content, basename) => (props) => (
    <LocationRouter basename={basename}>
      {content}
      {props.children}
    </LocationRouter>
  );

  function start(View = routed(<Where />), html = '<my-view></my-view>') {
    const app = startApp(html, {
      directives: { myView: [View, [], { transclude: true }] },
    });
    const $location = app.injector.get('$location');
    return { ...app, $location, go: (url) => app.set(() => void $location.url(url)) };
  }

  it('follows $location, in islands beside and inside one another', () => {
    const app = start(undefined, '<my-view></my-view><my-view><my-view></my-view></my-view>');
    app.go('/parts?q=1#top');
    expect(app.text()).toBe('[/parts?q=1#top]'.repeat(3));
  });

  it('navigates through $location, with a state and the kind of step', async () => {
    const app = start();
    await until(() => (navigate('/a?q=1', { state: { n: 1 } }), app.$location.url() === '/a?q=1'));
    expect([app.text(), seen.state, seen.type]).toEqual(['[/a?q=1]', { n: 1 }, 'PUSH']);
    const { key } = seen;
    navigate('/a?q=1', { replace: true });
    expect([seen.key === key, seen.state, seen.type]).toEqual([false, null, 'REPLACE']);
  });

  it('stays where it is when AngularJS cancels a change', () => {
    const app = start();
    app.go('/form');
    app.scope.$on('$locationChangeStart', (event) => event.preventDefault());
    navigate('/away');
    app.go('/elsewhere');
    expect([app.text(), app.$location.url()]).toEqual(['[/form]', '/form']);
  });

  it('makes links as $location would, below its basename, without navigating', () => {
    location.hash = `${PREFIX}/shop/cart`;
    const app = start(routed(<Where />, '/shop'));
    expect([app.text(), seen.href, app.$location.url()]).toEqual([
      '[/cart]',
      `${location.pathname}${location.search}#${PREFIX}/shop/a%20b?q=1`,
      '/shop/cart',
    ]);
  });

  it('takes a percent sign that begins no character for itself', () => {
    const Sale = () => useHref('/tags/50%?off=5%&a=%41#%E9');
    const app = start(routed([<Sale key="sale" />, <Where key="where" />]));
    expect(app.text()).toContain('/tags/50%25?off=5%25&a=A#%25E9');
    navigate('/tags/50%?off=5%');
    expect([app.$location.path(), app.$location.search()]).toEqual(['/tags/50%', { off: '5%' }]);
  });

  it('gives each entry its key again on the way back and forward', async () => {
    const app = start();
    const keys = ['/a', '/b', '/a'].map((url) => (app.go(url), seen.key));
    expect(new Set(keys).size).toBe(3);
    for (const [delta, index] of [
      [-1, 1],
      [-1, 0],
      [1, 1],
    ]) {
      const { key } = seen;
      navigate(delta);
      await until(() => seen.key !== key);
      expect([seen.key, seen.type]).toEqual([keys[index], 'POP']);
    }
  });

  it('follows a <Navigate>', async () => {
    const app = start(
      routed(
        <Routes>
          <Route path="/new" element="arrived" />
          <Route path="*" element={<Navigate to="/new" replace />} />
        </Routes>,
      ),
    );
    await until(() => app.text() === 'arrived');
    expect(app.$location.url()).toBe('/new');
  });
});
