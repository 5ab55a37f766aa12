import React from 'react';
import { preloadRemote, remoteComponent } from 'ngreact-islands/remote';
import { startApp } from '../../test/karma/app';
import { deferredLazy } from '../../test/karma/components';
import { allowConsole, nextTask, throwing, until } from '../../test/karma/console';
import { renderReact } from '../../test/karma/reactRoot';
import { remote } from '../../test/karma/remoteOptions';
import { run } from '../../test/karma/run';

/** A remote that has loaded, and is this component. */
async function loaded(View, options) {
  const all = remote('exports.default = require("View")', { shared: { View }, ...options });
  await preloadRemote(all);
  return remoteComponent(all);
}

const boom = () => {
  throw new Error('boom');
};
const Name = ({ user }) => (user.name ? user.name : boom());
const inHost = (content) => <p>host {content}</p>;

/** A spec in which something throws "boom", which React may log. */
const withBoom = (spec) => throwing(() => spec(allowConsole(/boom/)));

describe('a remote that throws', () => {
  it(
    'goes to onError, and leaves its host alone',
    withBoom(async () => {
      const onError = jasmine.createSpy('onError');
      const Remote = await loaded(boom, { errorFallback: undefined, onError });
      expect(renderReact(inHost(<Remote />)).element.textContent).toBe('host ');
      expect(onError.calls.allArgs()).toEqual([[jasmine.objectContaining({ code: 'render' })]]);
    }),
  );

  it(
    "with neither onError nor errorFallback, is reported to its island's host, and shows the app's errorFallback",
    throwing(async () => {
      const Remote = await loaded(boom, { errorFallback: undefined });
      const app = startApp('<my-view></my-view>', {
        directives: { myView: [() => inHost(<Remote />)] },
        setup: (module) =>
          module.config(['reactConfigProvider', (react) => react.configure({ errorFallback: () => 'sorry' })]),
      });
      await nextTask();
      expect([app.text(), app.takeErrors()]).toEqual(['host sorry', [jasmine.stringMatching('it threw: boom')]]);
    }),
  );

  it(
    'shows an errorFallback that is content, as one that does not load does',
    withBoom(async () => {
      const Thrower = await loaded(boom, { errorFallback: <b>threw</b> });
      const Broken = remoteComponent(remote('(', { errorFallback: 'failed' }));
      const { element } = renderReact(inHost([<Thrower key={1} />, <Broken key={2} />]));
      await until(() => element.textContent.includes('failed'));
      expect(element.textContent).toBe('host threwfailed');
    }),
  );

  for (const option of ['errorFallback', 'onError', 'onLoad']) {
    it(
      `leaves its host alone where its ${option} throws too`,
      withBoom(async (logged) => {
        const Remote = await loaded(boom, { errorFallback: undefined, [option]: boom });
        const { element } = renderReact(inHost(<Remote />));
        await until(() => logged().some((text) => text.includes(`a remote's ${option} threw`)));
        expect(element.textContent).toBe('host ');
      }),
    );
  }

  if (run.internals) {
    it(
      'in a clean-up leaves its host alone',
      withBoom(async (logged) => {
        const Remote = await loaded(() => (React.useLayoutEffect(() => boom, []), 'remote'));
        const root = renderReact(inHost(<Remote />));
        root.render(inHost());
        expect([root.element.textContent, logged()]).toEqual(['host ', [jasmine.stringMatching('it threw: boom')]]);
      }),
    );
  }

  it(
    'keeps one errorFallback through further bad props, and shows once they are good',
    withBoom(async () => {
      const onError = jasmine.createSpy('onError');
      const Remote = await loaded(Name, { onError });
      const root = renderReact(inHost(<Remote user={{}} />));
      const shown = root.element.querySelector('a');
      root.render(inHost(<Remote user={{}} />));
      expect([shown.isConnected, onError.calls.count()]).toEqual([true, 1]);
      const texts = [{ name: 'Io' }, {}, { name: 'Mars' }].map((user) => {
        root.render(inHost(<Remote user={user} />));
        return root.element.textContent;
      });
      expect(texts).toEqual(['host Io', 'host render', 'host Mars']);
    }),
  );

  it(
    'shows once AngularJS has filled in its data in place',
    withBoom(async () => {
      const Remote = await loaded(Name);
      const app = startApp('<my-view user="user"></my-view>', {
        directives: { myView: [Remote, ['user']] },
        scope: { user: {} },
      });
      expect(app.text()).toBe('render');
      app.set(({ user }) => (user.name = 'Io'));
      expect(app.text()).toBe('Io');
    }),
  );

  it(
    'does not loop with a host that renders at each error',
    withBoom(async () => {
      let [count, rerender] = [0];
      const Remote = await loaded(
        () => {
          throw new Error(`boom ${++count}`);
        },
        { onError: () => rerender() },
      );
      function Host() {
        [, rerender] = React.useReducer((renders) => renders + 1, 0);
        return inHost(<Remote />);
      }
      const { element } = renderReact(<Host />);
      await nextTask();
      const settled = count;
      await nextTask();
      expect([element.textContent, count]).toEqual(['host render', settled]);
    }),
  );
});

describe('a remote that suspends', () => {
  it('shows its own fallback, and hides nothing else', async () => {
    const [Lazy, load] = deferredLazy(() => 'late');
    const Remote = await loaded(() => <Lazy />, { fallback: 'wait' });
    const { element } = renderReact(<React.Suspense fallback="all hidden">{inHost(<Remote />)}</React.Suspense>);
    expect(element.textContent).toBe('host wait');
    load();
    await until(() => element.textContent === 'host late');
  });
});
