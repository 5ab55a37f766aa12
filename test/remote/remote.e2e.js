const { createHash } = require('node:crypto');
const path = require('node:path');
const { buildRemotes } = require('./buildRemotes');
const { NONCE, useRemoteServer } = require('./useRemoteServer');

const FORMATS = ['esm', 'commonjs', 'global', 'mountable'];
const WORKS = 'Remote Io 0';

const hashOf = (source) => `sha384-${createHash('sha384').update(source).digest('base64')}`;

describe('a remote from a second origin', () => {
  const remote = useRemoteServer();
  const { browser, show } = remote;
  const open = (csp) => remote.open(csp);
  let built;
  beforeAll(async () => (built = await buildRemotes()));

  for (const format of FORMATS) {
    describe(`as ${format}`, () => {
      for (const bundler of ['webpack', 'vite']) {
        it(`built by ${bundler} runs, from one request and one evaluation`, async () => {
          const page = await open();
          remote.answers['/a.js'] = built(bundler, format);
          const options = { url: `${remote.url}/a.js`, format, global: 'Widget' };
          const texts = await page.evaluate((given) => Promise.all([1, 2, 3].map(() => window.show(given))), options);
          await page.locator('button').first().click();
          await page.getByText('Remote Io 1').waitFor();
          expect([texts, remote.requests, await page.evaluate('evaluations')]).toEqual([
            [WORKS, WORKS, WORKS],
            ['/a.js'],
            1,
          ]);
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
          remote.answers['/0.js'] = built('webpack', format);
          await page.click('a');
          expect(await page.textContent('button')).toBe(WORKS);
        });
      }

      it('is retried by itself', async () => {
        browser.allow(/Failed to load/);
        const flaky = (response) =>
          remote.requests.length < 3 ? response.sendStatus(503) : response.type('js').send(built('vite', format));
        expect([await show(await open(), format, flaky, { retries: 2 }), remote.requests.length]).toEqual([WORKS, 3]);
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
    remote.answers['/signed.js'] = (response) => {
      response.set('Cache-Control', 'no-store');
      if (remote.requests.length > 1 && response.req.url === url) response.type('js').send(built('vite', 'esm'));
      else response.sendStatus(403);
    };
    expect(await page.evaluate((given) => window.show(given), { url: remote.url + url, retries: 1 })).toBe(WORKS);
  });

  for (const format of ['esm', 'global']) {
    it(`as ${format} names a wrong MIME type`, async () => {
      browser.allow(/MIME type|Failed to load/);
      const plain = (response) =>
        response.type('text').set('X-Content-Type-Options', 'nosniff').send(built('vite', format));
      const page = await open();
      expect(await show(page, format, plain)).toBe('mime-type');
      expect(await page.getAttribute('a', 'title')).toMatch('"text/plain.*text/javascript');
    });
  }

  it('as global gets what it adds to a namespace, whoever else adds to it', async () => {
    const page = await open();
    const add = (name) => `(window.Widget ??= {}).${name} = () => React.createElement('b', null, '${name}');`;
    const texts = [await show(page, 'global', add('A'))];
    texts.push(
      ...(await Promise.all([show(page, 'global', add('B')), show(page, 'global', add('C'), { export: 'C' })])),
    );
    texts.push(await show(page, 'global', '// Nothing.'));
    texts.push(
      await page.evaluate((url) => window.show({ url, format: 'global', global: 'Widget' }), `${remote.url}/0.js`),
    );
    expect(texts).toEqual(['A', 'B', 'C', 'wrong-format', 'A']);
  });

  it('as global is told to check the name, and the globals that it needs', async () => {
    const page = await open();
    await show(page, 'global', built('webpack', 'umd'), { global: 'widget' });
    await show(page, 'global', 'window.Widget = window.lodash.memoize(() => null);');
    const messages = await page.$$eval('a', (links) => links.map(({ title }) => title));
    expect(messages).toEqual([/Check that global is/, /add that to shared/].map(jasmine.stringMatching));
  });

  it('as commonjs is told to retry where a chunk has gone', async () => {
    browser.allow(/Failed to load|MIME type|Loading chunk/);
    const page = await open();
    expect(await show(page, 'commonjs', built('webpack', 'split'))).toBe('render');
    expect(await page.getAttribute('a', 'title')).toMatch('redeployed .* call retry');
  });

  it('as global runs a UMD bundle beside RequireJS, which goes on loading its own', async () => {
    const page = await open();
    await page.addScriptTag({ path: require.resolve('requirejs/require.js') });
    remote.answers['/amd.js'] = "define.amd && define(() => 'AMD');";
    const [text, own] = await Promise.all([
      show(page, 'global', built('webpack', 'umd')),
      page.evaluate((url) => new Promise((resolve) => window.requirejs([url], resolve)), `${remote.url}/amd.js`),
    ]);
    const restored = await page.evaluate("'value' in Object.getOwnPropertyDescriptor(define, 'amd')");
    expect([text, own, restored]).toEqual([WORKS, 'AMD', true]);
  });

  it('as commonjs gets its chunks from beside itself, after a redirect too', async () => {
    const page = await open();
    remote.answers['/v2/main.js'] = built('webpack', 'split');
    remote.answers['/v2/webpack.chunk.js'] = built('webpack', 'chunk');
    expect(await show(page, 'commonjs', (response) => response.redirect('/v2/main.js'))).toBe(WORKS);
    expect(await page.evaluate('document.currentScript')).toBe(null);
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

    it('gets its data props when it asks, and again when they change', async () => {
      const page = await open();
      const file = path.join(__dirname, 'sources/page.html');
      remote.answers['/page.html'] = (response) => response.sendFile(file);
      await page.evaluate((url) => window.showWithProps({ url, format: 'html' }), `${remote.url}/page.html`);
      const body = page.frameLocator('iframe').locator('body');
      await body.getByText('Hello Io').waitFor();
      const frame = page.frames()[1];
      await frame.evaluate("window.heard = []; port1.addEventListener('message', ({ data }) => heard.push(data))");
      for (const name of ['Io', 'Mars'])
        await page.evaluate((user) => window.setProps({ user, id: 'frame', onPick() {} }), { name });
      await body.getByText('Hello Mars').waitFor();
      expect(await frame.evaluate('heard')).toEqual([{ user: { name: 'Mars' } }]);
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
