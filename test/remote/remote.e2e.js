const { createHash } = require('node:crypto');
const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');
const { buildRemotes } = require('./buildRemotes');

const FORMATS = ['esm', 'commonjs', 'global', 'mountable'];
const WORKS = 'Remote Io 0';
const NONCE = 'c3BlYw';

const shim = (id, names) => `export const { ${names} } = window.hostModules['${id}'];`;
const hashOf = (source) => `sha384-${createHash('sha384').update(source).digest('base64')}`;

describe('a remote from a second origin', () => {
  const browser = useBrowser();
  let built, host, remote, answers, requests;

  beforeAll(async () => {
    built = await buildRemotes();
    const script = await bundle(path.join(__dirname, 'host.jsx'), 19, { define: {}, minify: false, tsconfigRaw: {} });
    const js = (text) => (_request, response) => response.type('js').send(text);
    host = await serve({
      '/host.js': js(script),
      '/react.js': js(shim('react', 'useState')),
      '/jsx.js': js(shim('react/jsx-runtime', 'jsx, jsxs')),
      '/page': ({ query }, response) =>
        response.set(query.csp ? { 'Content-Security-Policy': query.csp } : {}).send(`<!doctype html>
          <script type="importmap" nonce="${NONCE}">{ "imports": { "react": "/react.js", "react/jsx-runtime": "/jsx.js" } }</script>
          <body><script src="/host.js" nonce="${NONCE}"></script>`),
    });
    remote = await serve(
      {
        '/': (request, response) => {
          requests.push(request.path);
          const answer = answers[request.path];
          // An answer that the browser may keep is the hard case for a retry.
          response.set('Cache-Control', 'max-age=3600');
          if (typeof answer === 'function') answer(response);
          else if (typeof answer === 'string') response.type('js').send(answer);
          else response.sendStatus(answer ?? 404);
        },
      },
      { headers: { 'Access-Control-Allow-Origin': '*' } },
    );
  });
  afterAll(() => Promise.all([host.close(), remote.close()]));
  beforeEach(() => ([answers, requests] = [{}, []]));

  const open = (csp) => browser.open(`${host.url}/page${csp ? `?csp=${encodeURIComponent(csp)}` : ''}`);

  /** Serves `answer` at a path of its own, and shows it. */
  function show(page, format, answer, options) {
    const file = `/${Object.keys(answers).length}.js`;
    answers[file] = answer;
    return page.evaluate((given) => window.show(given), {
      url: remote.url + file,
      format,
      global: 'Widget',
      ...options,
    });
  }

  for (const format of FORMATS) {
    describe(`as ${format}`, () => {
      for (const bundler of ['webpack', 'vite']) {
        it(`built by ${bundler} runs, from one request and one evaluation`, async () => {
          const page = await open();
          answers['/a.js'] = built(bundler, format);
          const options = { url: `${remote.url}/a.js`, format, global: 'Widget' };
          const texts = await page.evaluate((given) => Promise.all([1, 2, 3].map(() => window.show(given))), options);
          await page.locator('button').first().click();
          await page.getByText('Remote Io 1').waitFor();
          expect([texts, requests, await page.evaluate('evaluations')]).toEqual([[WORKS, WORKS, WORKS], ['/a.js'], 1]);
        });
      }

      it('is the same with a byte-order mark, CRLF and a source-map comment', async () => {
        const source = `\uFEFF${built('webpack', format).replaceAll('\n', '\r\n')}\r\n//# sourceMappingURL=absent.js.map`;
        expect(await show(await open(), format, source, { integrity: hashOf(source) })).toBe(WORKS);
      });

      it('names each fault by its code, with the URL and a remedy, and harms no other', async () => {
        browser.allow(/Failed to load|MIME type|integrity|digest/);
        const page = await open();
        const other = format === 'esm' ? 'commonjs' : 'esm';
        const missing = { esm: 'import "lodash";', commonjs: 'require("lodash");' }[format] ?? 'lodash.map();';
        const faults = [
          ['http', 404],
          ['http', 500],
          ['timeout', () => {}, { timeout: 150 }],
          ['network', (response) => response.socket.destroy()],
          ['html', (response) => response.send('<!doctype html><title>App</title>')],
          ['syntax', 'function ( {'],
          ['wrong-format', built('webpack', other)],
          ['wrong-format', '// Nothing.'],
          ['evaluation', 'throw new Error("boom");'],
          ['missing-shared', missing],
          ['missing-export', built('webpack', format), { export: 'Absent' }],
          ['integrity', built('webpack', format), { integrity: hashOf('other') }],
        ];
        expect(await show(page, format, built('vite', format))).toBe(WORKS);
        const codes = [];
        for (const [, answer, options] of faults) codes.push(await show(page, format, answer, options));
        expect(codes).toEqual(faults.map(([code]) => code));
        const errors = await page.$$eval('a', (links) => links.map(({ title, dataset }) => [title, dataset.url]));
        for (const [message, url] of errors)
          expect(message).toMatch(`^ngreact-islands: cannot load the remote ${url}: .+\\. [A-Z].+\\.$`);
        // The remote that works, and the one that lacked the export. One that fails its hash never runs.
        expect([await page.textContent('button'), await page.evaluate('evaluations')]).toEqual([WORKS, 2]);
      });

      for (const [fault, answer] of [
        ['is down', 503],
        ['was broken', 'function ( {'],
      ]) {
        it(`that ${fault} is asked again at a retry, and the new deployment shows`, async () => {
          browser.allow(/Failed to load/);
          const page = await open();
          await show(page, format, answer);
          answers['/0.js'] = built('webpack', format);
          await page.click('a');
          expect(await page.textContent('button')).toBe(WORKS);
        });
      }

      it('is retried by itself', async () => {
        browser.allow(/Failed to load/);
        const flaky = (response) =>
          requests.length < 3 ? response.sendStatus(503) : response.type('js').send(built('vite', format));
        expect([await show(await open(), format, flaky, { retries: 2 }), requests.length]).toEqual([WORKS, 3]);
      });

      const policies = {
        'a nonce': () => [`script-src 'self' 'nonce-${NONCE}'`, { nonce: NONCE }, WORKS],
        'strict-dynamic': () => [`script-src 'nonce-${NONCE}' 'strict-dynamic'`, {}, WORKS],
        'a list of origins': () => [
          `script-src 'self' 'nonce-${NONCE}' ${remote.url}`,
          {},
          format === 'commonjs' ? 'csp' : WORKS,
        ],
      };
      for (const [name, policy] of Object.entries(policies)) {
        it(`under a CSP of ${name}, with no unsafe-eval`, async () => {
          const [csp, options, expected] = policy();
          if (format === 'commonjs' && !options.nonce) browser.allow(/Content Security Policy/);
          expect(await show(await open(csp), format, built('webpack', format), options)).toBe(expected);
        });
      }
    });
  }

  for (const format of ['global', 'mountable']) {
    it(`as ${format} never gets the exports of a script that loads beside it`, async () => {
      const page = await open();
      const sources = {
        global: (text) => `window.Widget = () => React.createElement('b', null, '${text}');`,
        mountable: (text) => `reactMicromounts.push({ mount: (node) => (node.innerHTML = '<b>${text}</b>') });`,
      };
      const after = (count, source) => async (response) => {
        while ((await page.locator('b').count()) < count);
        response.type('js').send(source);
      };
      const texts = [after(1, sources[format]('slow')), after(2, '// Nothing.'), sources[format]('quick')].map(
        (answer) => show(page, format, answer),
      );
      expect(await Promise.all(texts)).toEqual(['slow', 'wrong-format', 'quick']);
    });
  }

  it("as global gets the host's React and shared values, and the page keeps its own", async () => {
    const page = await open();
    await page.evaluate('window.React = "legacy"');
    const source = 'const { createElement } = React; window.Widget = () => createElement("b", null, UNIT);';
    expect([await show(page, 'global', source, { shared: { UNIT: 'kg' } }), await page.evaluate('React')]).toEqual([
      'kg',
      'legacy',
    ]);
  });

  it('with a signed URL is asked again at that very URL', async () => {
    browser.allow(/Failed to load/);
    const page = await open();
    const url = '/signed.js?X-Amz-Signature=abc';
    answers['/signed.js'] = (response) => {
      response.set('Cache-Control', 'no-store');
      if (requests.length > 1 && response.req.url === url) response.type('js').send(built('vite', 'esm'));
      else response.sendStatus(403);
    };
    expect(await page.evaluate((given) => window.show(given), { url: remote.url + url, retries: 1 })).toBe(WORKS);
  });

  it('as commonjs is refused past the size limit', async () => {
    expect(await show(await open(), 'commonjs', ' '.repeat(50_000_001))).toBe('too-large');
  });

  describe('as html', () => {
    const html = (response) => response.send('<!doctype html><script>document.write(origin)</script>');

    it('runs in a frame with an origin of its own, under a CSP too', async () => {
      const page = await open(`script-src 'nonce-${NONCE}'`);
      await show(page, 'html', html);
      expect(await page.frameLocator('iframe').locator('body').innerText()).toBe('null');
    });

    it('reports a missing page, a hang, and an integrity that it cannot check', async () => {
      browser.allow(/Failed to load/);
      const page = await open();
      expect([
        await show(page, 'html', 404),
        await show(page, 'html', () => {}, { timeout: 150 }),
        await show(page, 'html', html, { integrity: hashOf('') }),
      ]).toEqual(['http', 'timeout', 'bad-options']);
    });
  });
});
