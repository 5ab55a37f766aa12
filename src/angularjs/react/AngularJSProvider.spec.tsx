import { UISref, useCurrentStateAndParams } from '@uirouter/react';
import React from 'react';
import { AngularJSProvider, DialogOutlet } from 'ngreact-islands';
import reactUiRouter from 'ngreact-islands/ui-router';
import { startApp } from '../../../test/karma/app';
import { allowConsole, until } from '../../../test/karma/console';
import { useCleanHash } from '../../../test/karma/location';
import { renderReact } from '../../../test/karma/reactRoot';
import { run } from '../../../test/karma/run';

describe('AngularJSProvider in an app with UI-Router', () => {
  useCleanHash();

  const Link = ({ to }) => (
    <UISref to={to}>
      <a>{useCurrentStateAndParams().state.name}</a>
    </UISref>
  );

  function start(Page = () => null) {
    // @uirouter/react's own doing.
    if (run.react === 18) allowConsole(/defaultProps will be removed[^]*UISref/);
    const states = (provider) =>
      provider.state('parts', { url: '/parts', component: Page }).state('parts.new', { url: '/new' });
    return startApp('<ui-view></ui-view>', {
      modules: [reactUiRouter.name],
      setup: (module) => module.config(['$stateProvider', states]),
    });
  }

  it("gives a shell and its dialogs the router's links and hooks", async () => {
    const { injector } = start();
    const { element } = renderReact(
      <AngularJSProvider injector={injector}>
        <Link to="parts" />
        <DialogOutlet />
      </AngularJSProvider>,
    );
    // React runs waiting effects before any other render, and one of them subscribes the link to the router.
    renderReact(null);
    element.querySelector('a').click();
    await until(() => element.textContent === 'parts');
    injector.get('reactDialog').open(Link, { to: 'parts.new' });
    expect(document.querySelector('react-dialog a').href).toMatch(/\/parts\/new$/);
  });

  it('keeps the view of a page that it is in, for relative links', () => {
    const app = start(() => (
      <AngularJSProvider injector={app.injector}>
        <Link to=".new" />
      </AngularJSProvider>
    ));
    app.set(() => void app.injector.get('$state').go('parts'));
    expect(app.find('a').href).toMatch(/\/parts\/new$/);
  });
});
