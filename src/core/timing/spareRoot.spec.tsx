import React from 'react';
import { AngularJSProvider, useApply, useWatch } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { nextTask } from '../../../test/karma/console';
import { renderReact } from '../../../test/karma/reactRoot';
import { run } from '../../../test/karma/run';

describe("a digest's commit does not take its caller's priority:", () => {
  /** The callback changes one island, removes another and adds a third. */
  function start(Caller) {
    const model = { n: 0 };
    const html = '<show n="model.n"></show><show ng-if="!model.n" n="\'a\'"></show><show ng-if="model.n" n="\'b\'">';
    return startApp(`<caller call="call"></caller>${html}`, {
      scope: { model, call: () => void model.n++ },
      directives: { caller: [Caller], show: [({ n }) => n] },
    });
  }

  /** Its click starts a transition that never ends. */
  function Stuck({ call }) {
    const [Never, setNever] = React.useState();
    const onClick = () => React.startTransition(() => (setNever(React.lazy(() => new Promise(() => {}))), call()));
    return <button onClick={onClick}>{Never && <Never />}</button>;
  }

  if (run.react >= 18) {
    it('in a transition', () => {
      const app = start(Stuck);
      app.find('button').click();
      expect(app.text()).toBe('1b');
    });

    if (run.internals) {
      it("in a transition of a React root of the app's own", async () => {
        const app = startApp('', { scope: { n: 0 } });
        const Shell = () => [<Stuck key="" call={useApply(() => app.scope.n++)} />, useWatch('n')];
        const { element } = renderReact(
          <AngularJSProvider injector={app.injector}>
            <Shell />
          </AngularJSProvider>,
        );
        await nextTask();
        element.firstChild.click();
        await nextTask();
        expect(element.textContent).toBe('1');
      });
    }
  }

  if (run.react >= 19) {
    it('in a form action', async () => {
      const { promise, resolve } = Promise.withResolvers();
      const app = start(({ call }) => <form action={() => (call(), promise)} />);
      app.find('form').requestSubmit();
      const shown = app.text();
      resolve();
      await nextTask();
      expect(shown).toBe('1b');
    });
  }

  if (run.react !== 18) {
    for (const handler of ['onMouseMove', 'onWheel', 'onTransitionEnd']) {
      it(`in ${handler}`, () => {
        const app = start(({ call }) => <p {...{ [handler]: () => call() }} />);
        app.find('p').dispatchEvent(new MouseEvent(handler.slice(2).toLowerCase(), { bubbles: true }));
        expect(app.text()).toBe('1b');
      });
    }
  }
});
