const { serve } = require('../support/serve');
const { useRemoteServer } = require('./useRemoteServer');

const source = (text) => `exports.default = () => require('react').createElement('b', null, '${text}');`;

describe("the docs' registry recipe", () => {
  const remote = useRemoteServer();
  let page;

  beforeEach(async () => {
    const versions = { '1.0.0': 'files/cart.js', latest: `${remote.url}/cdn.js` };
    const api = (request, response) => {
      if (request.method === 'OPTIONS') return response.sendStatus(204);
      if (request.get('Authorization') !== 'Bearer secret') return response.sendStatus(401);
      const [kind, name, version] = request.path.slice(1).split('/').map(decodeURIComponent);
      if (kind === 'files') return response.type('js').send(source('private'));
      if (!name) return response.json([{ name: '@shop/cart', versions: ['1.0.0'] }]);
      return name === '@shop/cart' && versions[version]
        ? response.json({ url: versions[version] })
        : response.sendStatus(404);
    };
    const headers = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': 'Authorization' };
    const registry = remote.browser.keep(await serve({ '/api': api }, { headers }));
    page = await remote.open();
    await page.evaluate((base) => {
      window.token = 'secret';
      window.registry = window.connectRegistry(base, async () => window.token);
    }, `${registry.url}/api`);
  });

  const show = (id) => page.evaluate((given) => window.showComponent(window.registry.component(given)), id);

  it('lists what is there, and shows a version whose file needs the token', async () => {
    expect(await page.evaluate('registry.list()')).toEqual([{ name: '@shop/cart', versions: ['1.0.0'] }]);
    expect(await show('@shop/cart@1.0.0')).toBe('private');
  });

  it('keeps the token from another server', async () => {
    remote.answers['/cdn.js'] = (response) =>
      response.type('js').send(source(`token: ${response.req.get('Authorization')}`));
    expect([await show('@shop/cart'), remote.requests]).toEqual(['token: undefined', ['/cdn.js']]);
  });

  it("gives the registry's answer for an unknown version and for a wrong token", async () => {
    remote.browser.allow(/Failed to load/);
    const messageOf = (id) =>
      page.evaluate(
        (given) =>
          new Promise((resolve) => {
            void window.showComponent(window.registry.component(given, { onError: ({ message }) => resolve(message) }));
          }),
        id,
      );
    expect(await messageOf('@shop/cart@9')).toMatch('answered 404 for components/@shop/cart/9');
    await page.evaluate("token = 'old'");
    expect(await messageOf('@shop/cart')).toMatch('answered 401');
  });
});
