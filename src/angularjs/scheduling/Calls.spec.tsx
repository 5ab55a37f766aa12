import angular from 'angular';
import React from 'react';
import { useApply } from 'ngreact-islands';
import { startApp } from '../../../test/karma/app';
import { recorder } from '../../../test/karma/components';
import { nextTask, throwing, until } from '../../../test/karma/console';

const boom = () => {
  throw new Error('boom');
};

describe('a callback that throws', () => {
  for (const useEffect of ['useLayoutEffect', 'useEffect']) {
    it(`in ${useEffect} is reported as it is, and its island stays`, async () => {
      const View = ({ fn }) => (React[useEffect](() => void fn(), []), 'here');
      const app = startApp('<my-view fn="boom">', { scope: { boom }, directives: { myView: [View] } });
      await until(() => app.errors.length);
      expect([app.text(), app.takeErrors()]).toEqual(['here', ['boom']]);
    });
  }

  it(
    'in a render fails the island, since it may be a component',
    throwing(() => {
      const View = ({ part: Part }) => <Part />;
      const app = startApp('<my-view part="boom">', { scope: { boom }, directives: { myView: [View] } });
      expect(app.takeErrors()).toEqual(['ngreact-islands: "View" threw: boom']);
    }),
  );
});

/** Gives the wrapper of `fn`, in an app that shows `model.step`. */
function wrapping(fn, config) {
  const View = recorder();
  const model = {};
  const app = startApp('{{ model.step }}<my-view fn="fn">', {
    scope: { model, fn: () => fn(model, app.injector.get('$q')) },
    directives: { myView: [(props) => <View {...props} applied={useApply(() => fn(model))} />] },
    config,
  });
  return { ...app, call: View.props.fn, applied: View.props.applied };
}

describe('a callback that returns a native promise', () => {
  const save = async (model) => {
    await nextTask();
    model.step = 'saved';
    return 7;
  };

  for (const way of ['call', 'applied']) {
    it(`is followed by a digest before its caller goes on, ${way === 'call' ? 'as a prop' : 'in useApply'}`, async () => {
      const app = wrapping(save, { digestAfterRender: false });
      expect(await app[way]()).toBe(7);
      expect(app.text()).toBe('saved');
    });
  }

  it('is followed by one if it is rejected, and its caller can catch that', async () => {
    const app = wrapping((model) => save(model).then(boom));
    await expectAsync(app.call()).toBeRejectedWithError('boom');
    expect(app.text()).toBe('saved');
  });

  it('leaves a rejection that nobody handles to the browser, once', () =>
    jasmine.spyOnGlobalErrorsAsync(async (uncaught) => {
      wrapping(async () => boom()).call();
      await until(() => uncaught.calls.any());
      await nextTask();
      expect(uncaught).toHaveBeenCalledTimes(1);
    }));

  it('gives one promise for one, with its own properties', () => {
    const promise = Object.assign(Promise.resolve(), { cancel() {} });
    const { call } = wrapping(() => promise);
    expect(call()).toBe(call());
    expect(call().cancel).toBe(promise.cancel);
  });

  it('shares a digest with others that settle with it', async () => {
    const app = wrapping(async () => {});
    const promises = [app.call(), app.call(), app.call()];
    const digests = app.countDigests();
    await Promise.all(promises);
    expect(digests()).toBe(1);
  });
});

describe('a callback that returns a $q promise', () => {
  const rejections = {
    'at once': (_model, $q) => $q.reject('invalid'),
    'in its digest': (_model, $q) => $q.when().then(() => $q.reject('invalid')),
  };
  for (const [time, reject] of Object.entries(rejections)) {
    it(`that is rejected ${time} is not reported if the caller awaits or catches it`, async () => {
      const app = wrapping(reject);
      const awaited = async () => void (await app.call());
      await expectAsync(awaited()).toBeRejectedWith('invalid');
      expect(await new Promise((resolve) => app.call().catch(resolve))).toBe('invalid');
    });

    if (angular.version.minor >= 6) {
      it(`that is rejected ${time} is reported once if nobody does`, async () => {
        const app = wrapping(reject);
        app.call();
        await nextTask();
        app.set({});
        expect(app.errors.splice(0)).toEqual(['Possibly unhandled rejection: invalid']);
      });
    }
  }

  it('hands over that very promise, and leaves a later rejection to AngularJS', async () => {
    let deferred;
    const app = wrapping((_model, $q) => (deferred = $q.defer()).promise);
    expect(app.call() === deferred.promise).toBe(true);
    await nextTask();
    app.set(() => deferred.reject('late'));
    expect(app.errors.splice(0).length).toBe(angular.version.minor >= 6 ? 1 : 0);
  });
});
