import ngReactRemote from 'ngreact-islands/remote/angularjs';
import { startApp } from '../../../test/karma/app';
import { nextTask, until } from '../../../test/karma/console';

describe('<react-remote>', () => {
  let fetch;
  let lastUrl = 0;
  const newPath = () => `/directive-${++lastUrl}.js`;
  const source = (url) =>
    `exports.A = ({ n, fn }) => require("react").createElement("a", { onClick: fn }, "${new URL(url).host} " + n); exports.B = 1`;

  function start(src, scope) {
    fetch = jasmine.createSpy().and.callFake(async (url) => source(url));
    return startApp(
      `<react-remote src="${src}" format="commonjs" export="A" props="{ n: n, fn: fn }" options="{ fetch: fetch }">wait {{ n }}</react-remote>`,
      {
        modules: [ngReactRemote.name],
        scope: { n: 1, fetch, ...scope },
      },
    );
  }

  for (const form of ['url', '{{ url }}', "'PATH'", 'PATH']) {
    it(`loads src="${form}", shows its content meanwhile, and follows its props`, async () => {
      const app = start(form.replace('PATH', newPath()), { url: newPath() });
      expect(app.text()).toBe('wait 1');
      await until(() => app.text() === `${location.host} 1`);
      app.set({ fn: () => app.scope.n++ });
      app.find('a').click();
      expect([app.text(), fetch.calls.count()]).toEqual([`${location.host} 2`, 1]);
    });
  }

  for (const [callback, body] of [
    ['onLoad', 'exports.default = () => null'],
    ['onError', '('],
  ]) {
    it(`digests after ${callback}`, async () => {
      const options = { fetch: async () => body, [callback]: () => (app.scope.heard = callback) };
      const app = startApp(
        `{{ heard }}<react-remote src="${newPath()}" format="commonjs" options="options"></react-remote>`,
        {
          modules: [ngReactRemote.name],
          scope: { options },
        },
      );
      await until(() => app.scope.heard);
      await nextTask();
      expect(app.text()).toBe(callback);
    });
  }

  for (const form of ['url', '{{ url }}']) {
    it(`loads src="${form}" from another origin only once $sce trusts it`, async () => {
      const url = `http://127.0.0.1:1${newPath()}`;
      const app = start(form, { url });
      await nextTask();
      expect(app.takeErrors().join()).toMatch('insecurl');
      expect(fetch).not.toHaveBeenCalled();
      const trusting = start(form);
      trusting.set({ url: trusting.injector.get('$sce').trustAsResourceUrl(url) });
      await until(() => trusting.text() === '127.0.0.1:1 1');
    });
  }

  it('is empty while src is, and lets no option take its place', async () => {
    const app = startApp('<react-remote src="none" options="{ url: \'/other.js\' }"></react-remote>', {
      modules: [ngReactRemote.name],
    });
    await nextTask();
    expect(app.find('react-remote').innerHTML).toBe('');
  });

  it('asks for a src', () => {
    expect(startApp('<react-remote>', { modules: [ngReactRemote.name] }).takeErrors()).toEqual([
      jasmine.stringMatching('has no src'),
    ]);
  });
});
