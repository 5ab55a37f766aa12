import React from 'react';
import { useScope } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { deferredLazy, recorder } from '../../../test/karma/components';
import { nextTask, throwing, until } from '../../../test/karma/console';
import { run } from '../../../test/karma/run';

describe('reactDialog', () => {
  const Ask = ({ question, close, dismiss }) => (
    <dialog open>
      {question}
      <button onClick={() => close('yes')} />
      <a onClick={() => dismiss('no')} />
    </dialog>
  );
  const shown = () => document.querySelector('react-dialog');

  function start(options) {
    const app = startApp('{{ outcome }}', options);
    const open = (...args) => {
      const dialog = app.injector.get('reactDialog').open(...args);
      dialog.result.then(
        (value) => (app.scope.outcome = `closed ${value}`),
        (reason) => (app.scope.outcome = `dismissed ${reason}`),
      );
      return dialog;
    };
    return { ...app, open, service: app.injector.get('reactDialog') };
  }

  for (const [control, outcome] of [
    ['button', 'closed yes'],
    ['a', 'dismissed no'],
  ]) {
    it(`is ${outcome} by its component, and leaves nothing behind`, () => {
      const app = start();
      app.open(Ask, { question: '{{ 1 + 1 }}' });
      expect(shown().textContent).toBe('{{ 1 + 1 }}');
      shown().querySelector(control).click();
      expect([app.text(), shown(), app.scope.$$childHead]).toEqual([outcome, null, null]);
    });
  }

  it('keeps its text from being compiled with the page around it', () => {
    const app = start();
    app.open(Ask, { question: '{{ 1 + 1 }}' });
    app.set(() => void app.injector.get('$compile')(shown())(app.scope));
    expect(shown().textContent).toBe('{{ 1 + 1 }}');
  });

  it('is updated and closed from outside, and settles once', () => {
    const app = start();
    const dialog = app.open(({ a, b }) => a + b, { a: 'a', b: 'b' });
    dialog.update({ b: 'c' });
    expect(shown().textContent).toBe('ac');
    dialog.close(1);
    dialog.dismiss(2);
    dialog.update({ b: 'd' });
    expect([app.text(), shown()]).toEqual(['closed 1', null]);
  });

  it("is under the app's wrapper, on a child of its scope, and runs callbacks in a digest", () => {
    const Unit = React.createContext();
    const app = start({ config: { wrapper: ({ children }) => <Unit.Provider value="kg">{children}</Unit.Provider> } });
    const View = recorder(() => useScope().weight + React.useContext(Unit));
    app.open(
      View,
      { note: () => (app.scope.outcome = 'noted') },
      { scope: Object.assign(app.scope.$new(), { weight: 2 }) },
    );
    View.props.note();
    expect([shown().textContent, app.text()]).toEqual(['2kg', 'noted']);
  });

  it('stays for a closing animation until its component says that it has ended', () => {
    const app = start();
    const View = recorder();
    const dialog = app.open(View, null, { animated: true });
    dialog.close('yes');
    expect([app.text(), View.renders.map(({ open }) => open), !!shown()]).toEqual(['closed yes', [true, false], true]);
    View.props.onClosed();
    expect(shown()).toBeNull();
  });

  it('waits for no animation if it is closed before it has been shown', () => {
    const app = start();
    app.set(() => app.open(Ask, null, { animated: true }).close('early'));
    expect([app.text(), shown()]).toEqual(['closed early', null]);
  });

  it('waits for no animation if it is dismissed while its component still loads', () => {
    const app = start();
    const [Lazy] = deferredLazy(Ask);
    app.open(Lazy, null, { animated: true }).dismiss('slow');
    expect([app.text(), shown()]).toEqual(['dismissed slow', null]);
  });

  describe('with a Suspense of its own', () => {
    const behind = (Lazy) => (props) => (
      <React.Suspense fallback="Loading">
        <Lazy {...props} />
      </React.Suspense>
    );
    beforeEach(() => jasmine.clock().install());
    afterEach(() => jasmine.clock().uninstall());

    if (run.internals) {
      it('has a limited time for its animation while the fallback shows', () => {
        const dialog = start().open(behind(deferredLazy(Ask)[0]), null, { animated: true });
        dialog.update({ question: 'Sure?' });
        dialog.dismiss();
        expect(shown().textContent).toBe('Loading');
        jasmine.clock().tick(500);
        expect(shown()).toBeNull();
      });
    }

    it('takes its own time once it has loaded', async () => {
      const [Lazy, load] = deferredLazy(Ask);
      const dialog = start().open(behind(Lazy), { question: 'Sure?' }, { animated: true });
      jasmine.clock().uninstall();
      load();
      await until(() => shown().textContent === 'Sure?');
      jasmine.clock().install();
      dialog.dismiss();
      jasmine.clock().tick(5000);
      expect(shown().textContent).toBe('Sure?');
    });
  });

  it('gives the focus back to the element that had it', () => {
    const app = start();
    const opener = app.element.appendChild(document.createElement('button'));
    opener.focus();
    app.open(({ close }) => <button autoFocus onClick={close} />);
    expect(document.activeElement).toBe(shown().firstChild);
    shown().firstChild.click();
    expect(document.activeElement).toBe(opener);
  });

  for (const animated of [false, true]) {
    it(`goes with its scope${animated ? ', with no animation' : ''}, and does not open on a destroyed one`, () => {
      const app = start();
      const scope = app.scope.$new();
      app.open(Ask, null, { scope, animated });
      app.set(() => scope.$destroy());
      expect([app.text(), shown()]).toEqual(['dismissed destroyed', null]);
      app.open(Ask, null, { scope, animated });
      expect(shown()).toBeNull();
    });
  }

  it('goes with the app', async () => {
    const app = start();
    app.open(Ask);
    app.stop();
    await nextTask();
    expect(shown()).toBeNull();
  });

  it('takes a dismissal that nobody handles for no error, but not an error in a handler', () => {
    const app = start();
    const [first, second] = [app.service.open(Ask), app.service.open(Ask)];
    first.result.then(() => {}).then(() => {});
    first.dismiss();
    expect(app.takeErrors()).toEqual([]);
    second.result.then(() => JSON.parse('{'));
    second.close();
    expect(app.takeErrors()).toEqual([jasmine.stringMatching('JSON')]);
  });

  it(
    'rejects with what its component throws, which is reported once',
    throwing(async () => {
      const app = start();
      const Broken = ({ bad }) => {
        if (bad) throw new Error('boom');
        return null;
      };
      app.open(Broken).update({ bad: true });
      await nextTask();
      expect([app.text(), shown(), app.takeErrors()]).toEqual([
        'dismissed Error: boom',
        null,
        ['ngreact-islands: "Broken" threw: boom'],
      ]);
    }),
  );

  it('refuses what is no component', () => {
    expect(() => start().service.open('confirm')).toThrowError(/reactDialog.open is "confirm", not a component/);
  });
});
