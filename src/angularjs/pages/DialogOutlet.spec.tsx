import React from 'react';
import { AngularJSProvider, DialogOutlet, useService } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { deferredLazy } from '../../../test/karma/components';
import { allowConsole, nextTask, throwing } from '../../../test/karma/console';
import { renderReact } from '../../../test/karma/reactRoot';

describe('DialogOutlet', () => {
  const Theme = React.createContext('plain');
  const Themed = ({ close, note = '' }) => (
    <button onClick={() => close('done')}>{React.useContext(Theme) + note}</button>
  );
  const texts = () => [...document.querySelectorAll('react-dialog')].map((dialog) => dialog.textContent);
  const themed = (theme, before = null) => (
    <Theme.Provider key={theme} value={theme}>
      {before}
      <DialogOutlet />
    </Theme.Provider>
  );

  function start(content) {
    const app = startApp('{{ outcome }}');
    const inShell = (children) => (
      <React.StrictMode>
        <AngularJSProvider injector={app.injector}>{children}</AngularJSProvider>
      </React.StrictMode>
    );
    const shell = renderReact(inShell(content));
    const open = (Component = Themed) => {
      const dialog = app.injector.get('reactDialog').open(Component);
      const note = (outcome) => (app.scope.outcome = String(outcome));
      dialog.result.then(note, note);
      return dialog;
    };
    return { ...app, open, shell: shell.element, render: (children) => shell.render(inShell(children)) };
  }

  it("gives a dialog the shell's providers, at the end of the body", () => {
    const app = start(themed('dark'));
    app.open().update({ note: '!' });
    expect([texts(), app.shell.innerHTML]).toEqual([['dark!'], '']);
    document.querySelector('body > react-dialog button').click();
    expect([texts(), app.text()]).toEqual([[], 'done']);
  });

  it("follows a provider's value", () => {
    const shell = (value) => <Theme.Provider value={value} children={<DialogOutlet />} />;
    const app = start(shell('dark'));
    app.open();
    app.render(shell('light'));
    expect(texts()).toEqual(['light']);
  });

  it("commits a handler's state and what it changes in AngularJS together", () => {
    const seen = [];
    const dialog = start(themed('dark')).open(({ note = 0 }) => {
      const [count, setCount] = React.useState(0);
      React.useLayoutEffect(() => void seen.push(`${count} ${note}`));
      return <button onClick={() => [dialog.update({ note: 1 }), setCount(1)]} />;
    });
    seen.length = 0;
    document.querySelector('react-dialog button').click();
    expect(seen).toEqual(['1 1']);
  });

  it('takes a dialog that an earlier effect of its own commit opens', async () => {
    const Welcome = () => {
      const reactDialog = useService('reactDialog');
      const opened = React.useRef(null);
      React.useLayoutEffect(() => void (opened.current ??= reactDialog.open(Themed)), []);
      return null;
    };
    start(themed('dark', <Welcome />));
    await nextTask();
    expect(texts()).toEqual(['dark']);
  });

  it('takes new dialogs if it is the latest, and dismisses its own when it goes', async () => {
    const app = start([]);
    app.open();
    app.render([themed('dark')]);
    app.open();
    app.render([themed('dark'), themed('light')]);
    app.open();
    expect(texts()).toEqual(['plain', 'dark', 'light']);
    app.render([themed('dark')]);
    await nextTask();
    expect([texts(), app.text()]).toEqual([['plain', 'dark'], 'destroyed']);
    app.open();
    expect(texts()).toEqual(['plain', 'dark', 'dark']);
    app.render([]);
    app.open();
    await nextTask();
    expect(texts()).toEqual(['plain', 'plain']);
  });

  it('keeps its dialogs while Suspense hides it', async () => {
    const [Lazy] = deferredLazy(() => null);
    const shell = (page) => <React.Suspense fallback={null}>{themed('dark', page)}</React.Suspense>;
    const app = start(shell(null));
    app.open();
    app.render(shell(<Lazy />));
    await nextTask();
    app.render(shell(null));
    expect([texts(), app.text()]).toEqual([['dark'], '']);
  });

  it(
    'leaves the shell standing when a dialog throws',
    throwing(async () => {
      // The shell's root is the app's own, and logs what any boundary catches.
      allowConsole(/boom/);
      const app = start(themed('dark', 'shell'));
      app.open(() => {
        throw new Error('boom');
      });
      await nextTask();
      expect([texts(), app.shell.textContent, app.text()]).toEqual([[], 'shell', 'Error: boom']);
      expect(app.takeErrors()).toEqual([jasmine.stringMatching('boom')]);
    }),
  );
});
