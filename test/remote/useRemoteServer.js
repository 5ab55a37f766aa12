const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');

const NONCE = 'c3BlYw';

const shim = (id, names) => `export const { ${names} } = window.hostModules['${id}'];`;
const js = (text) => (_request, response) => response.type('js').send(text);

/**
 * Gives the specs of a `describe` a host page, and a second origin for remotes. That answers a path with what
 * `answers` has for it: source, a status, or a function of the response. `requests` lists the paths that it was asked for.
 */
function useRemoteServer(react = 19) {
  const browser = useBrowser();
  const remote = { browser, answers: {}, requests: [] };
  let servers;

  function answer(request, response) {
    remote.requests.push(request.path);
    const given = remote.answers[request.path];
    // An answer that the browser may keep is the hard case for a retry.
    response.set('Cache-Control', 'max-age=3600');
    if (typeof given === 'function') given(response);
    else if (typeof given === 'string') response.type('js').send(given);
    else response.sendStatus(given ?? 404);
  }

  beforeAll(async () => {
    const script = await bundle(path.join(__dirname, 'host.jsx'), react, {
      define: {},
      minify: false,
      tsconfigRaw: {},
    });
    const host = await serve({
      '/host.js': js(script),
      '/react.js': js(shim('react', 'useState')),
      '/jsx.js': js(shim('react/jsx-runtime', 'jsx, jsxs')),
      '/page': ({ query }, response) =>
        response.set(query.csp ? { 'Content-Security-Policy': query.csp } : {}).send(`<!doctype html>
          <script type="importmap" nonce="${NONCE}">{ "imports": { "react": "/react.js", "react/jsx-runtime": "/jsx.js" } }</script>
          <body><script src="/host.js" nonce="${NONCE}"></script>`),
    });
    const second = await serve({ '/': answer }, { headers: { 'Access-Control-Allow-Origin': '*' } });
    servers = [host, second];
    remote.url = second.url;
    remote.open = (csp) => browser.open(`${host.url}/page${csp ? `?csp=${encodeURIComponent(csp)}` : ''}`);
  });
  afterAll(() => Promise.all(servers.map((server) => server.close())));
  beforeEach(() => Object.assign(remote, { answers: {}, requests: [] }));

  /** Serves `given` at a path of its own, and shows it. */
  remote.show = (page, format, given, options) => {
    const file = `/${Object.keys(remote.answers).length}.js`;
    remote.answers[file] = given;
    return page.evaluate((all) => window.show(all), { url: remote.url + file, format, global: 'Widget', ...options });
  };
  return remote;
}

module.exports = { NONCE, useRemoteServer };
