import fc from 'fast-check';
import React from 'react';
import { preloadRemote, useRemote } from 'ngreact-islands/remote';
import { nextTask, until } from '../../test/karma/console';
import { expectPassed } from '../../test/karma/property';
import { renderReact } from '../../test/karma/reactRoot';
import { remote } from '../../test/karma/remoteOptions';

async function giveTimeToLoop() {
  for (let turn = 0; turn < 10; turn++) await nextTask();
}

describe('useRemote', () => {
  function View({ options }) {
    const { status, component: Remote } = useRemote(options());
    return Remote ? <Remote /> : status;
  }

  it('shows only the latest URL, whatever the order of answers', async () => {
    const step = fc.record({ kind: fc.constantFrom('choose', 'answer'), index: fc.nat(2) });
    const result = await fc.check(
      fc.asyncProperty(fc.array(step, { maxLength: 8 }), fc.boolean(), async (steps, asFunction) => {
        const remotes = [0, 1, 2].map((index) => {
          let answer;
          const answered = new Promise(
            (resolve) => (answer = () => resolve(`exports.default = () => "remote ${index}"`)),
          );
          return { answer, options: remote(() => answered) };
        });
        const draw = (index) => (
          <View
            options={() => ({
              ...remotes[index].options,
              ...(asFunction && { url: () => remotes[index].options.url }),
            })}
          />
        );
        const root = renderReact(draw(0));
        let chosen = 0;
        for (const { kind, index } of [...steps, ...[2, 1, 0].map((last) => ({ kind: 'answer', index: last }))]) {
          if (kind === 'choose') root.render(draw((chosen = index)));
          else remotes[index].answer();
          await nextTask();
        }
        await until(() => root.element.textContent === `remote ${chosen}`);
        await nextTask();
        return root.element.textContent === `remote ${chosen}`;
      }),
      { numRuns: 25 },
    );
    expectPassed(result);
  });

  let calls = 0;
  const signed = (url) => `${url}?signature=${++calls}`;
  const functions = {
    'an inline url function': { inline: true, find: String },
    'a memoized url function': { inline: false, find: String },
    'a memoized url function that signs': { inline: false, find: signed },
  };
  for (const [name, { inline, find }] of Object.entries(functions)) {
    const draw = (options) => {
      const memoized = () => find(options.url);
      return <View options={() => ({ ...options, url: inline ? () => find(options.url) : memoized })} />;
    };
    for (const outcome of ['an answer', 'a failure']) {
      it(`follows ${name} that is replaced as ${outcome} arrives`, async () => {
        let answer;
        const first = remote(() => new Promise((resolve) => (answer = resolve)));
        const second = remote('exports.default = () => "second"');
        const root = renderReact(draw(first));
        await until(() => answer);
        answer(outcome === 'an answer' ? 'exports.default = () => "first"' : '(');
        await preloadRemote({ ...first, url: first.fetch.calls.first().args[0] }).catch(() => {});
        // Microtasks only, so React has the outcome but has had no task in which to draw it.
        for (let turn = 0; turn < 100; turn++) await null;
        root.render(draw(second));
        await until(() => root.element.textContent === 'second');
        expect(second.fetch).toHaveBeenCalledTimes(1);
      });
    }
  }

  const unsteady = {
    signs: signed,
    'adds the time': (url) => `${url}?at=${Date.now()}`,
    'takes turns among mirrors': (url) => `${url}?mirror=${++calls % 2}`,
  };
  for (const [name, find] of Object.entries(unsteady)) {
    it(`loads once with an inline url function that ${name}`, async () => {
      const options = remote(() => nextTask().then(() => 'exports.default = () => "shown"'), {
        onLoad: jasmine.createSpy(),
      });
      const { element } = renderReact(<View options={() => ({ ...options, url: () => find(options.url) })} />);
      await until(() => options.onLoad.calls.any());
      await giveTimeToLoop();
      expect([element.textContent, options.onLoad.calls.count(), options.fetch.calls.count()]).toEqual(['shown', 1, 1]);
    });
  }

  it('waits for a retry after an inline url function has failed', async () => {
    const options = remote();
    let asks = 0;
    const find = async () => (++asks > 1 ? options.url : Promise.reject(new Error('no token')));
    const { element } = renderReact(<View options={() => ({ ...options, url: () => find() })} />);
    await until(() => element.textContent === 'error');
    await giveTimeToLoop();
    expect([element.textContent, options.fetch.calls.count()]).toEqual(['error', 0]);
  });

  it('does not loop on an inline url function, nor on a parent that renders at each error', async () => {
    const options = remote('(');
    let errors = 0;
    function Parent() {
      const [, setError] = React.useState();
      return (
        <View
          options={() => ({
            ...options,
            url: async () => options.url,
            onError: (error) => (errors++, setError(error)),
          })}
        />
      );
    }
    const { element } = renderReact(<Parent />);
    await until(() => errors);
    await giveTimeToLoop();
    expect([element.textContent, errors, options.fetch.calls.count()]).toEqual(['error', 1, 1]);
  });
});
