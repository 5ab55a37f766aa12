const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');
const { buildContainers } = require('./buildContainers');

const WORKS = 'Remote Io 0';

const KINDS = {
  "webpack's script": ['/script/remoteEntry.js', {}],
  "webpack's module": ['/module/remoteEntry.js', { type: 'module' }],
  "Vite's module": ['/vite/remoteEntry.js', { type: 'module' }],
  "Vite's manifest": ['/vite/mf-manifest.json', {}],
};

describe('a federated remote from a second origin', () => {
  const browser = useBrowser();
  let folder, host, remote, answers, requests;

  beforeAll(async () => {
    folder = await buildContainers();
    const script = await bundle(path.join(__dirname, 'host.jsx'), 19);
    host = await serve({
      '/host.js': (_request, response) => response.type('js').send(script),
      '/page': ({ query }, response) =>
        response
          .set(query.csp ? { 'Content-Security-Policy': query.csp } : {})
          .send('<!doctype html><body><script src="/host.js" nonce="c3BlYw"></script>'),
    });
    const override = (request, response, next) => {
      requests.push(request.path);
      response.set('Cache-Control', 'max-age=3600');
      const answer = answers[request.path];
      if (answer) answer(response);
      else next();
    };
    remote = await serve({ '': override, '/': folder }, { headers: { 'Access-Control-Allow-Origin': '*' } });
  });
  afterAll(() => Promise.all([host.close(), remote.close()]));
  beforeEach(() => ([answers, requests] = [{}, []]));

  const open = (csp = '') => browser.open(`${host.url}/page?csp=${encodeURIComponent(csp)}`);
  const show = (page, file, options) =>
    page.evaluate((given) => window.show(given), { url: remote.url + file, ...options });

  for (const [kind, [file, options]] of Object.entries(KINDS)) {
    describe(`as ${kind}`, () => {
      it("runs on the host's React, from one request and one init, under a CSP with no unsafe-eval", async () => {
        const page = await open(`script-src 'self' ${remote.url}`);
        const texts = await Promise.all([1, 2, 3].map(() => show(page, file, { ...options, plugin: 'spy' })));
        await page.locator('button').first().click();
        await page.getByText('Remote Io 1').waitFor();
        const inits = (await page.evaluate('seen')).filter((step) => step === 'init');
        expect([texts, requests.filter((each) => each === file), inits]).toEqual([
          [WORKS, WORKS, WORKS],
          [file],
          ['init'],
        ]);
      });

      it('names each fault by its code, and shows the remote at a retry once it is back', async () => {
        browser.allow(/Failed to load|MIME type|Federation Runtime/);
        const page = await open();
        const faults = [
          ['http', (response) => response.sendStatus(404)],
          ['http', (response) => response.sendStatus(500)],
          ['timeout', () => {}, { timeout: 150 }],
          ['html', (response) => response.send('<!doctype html>')],
          ['syntax', (response) => response.type('js').send('function ( {')],
          ['wrong-format', (response) => response.type('js').send('{}')],
          ['missing-export', undefined, { module: './Absent' }],
          ['missing-export', undefined, { export: 'Absent' }],
        ];
        const codes = [];
        for (const [index, [, answer, more]] of faults.entries()) {
          answers[file] = answer;
          codes.push(await show(page, `${file}?case=${index}`, { ...options, ...more }));
        }
        expect(codes).toEqual(faults.map(([code]) => code));
        await page.locator('a', { hasText: 'syntax' }).click();
        expect(await page.textContent('button')).toBe(WORKS);
      });
    });
  }

  const [SCRIPT] = KINDS["webpack's script"];

  it('inits a container once for several modules, and passes plugins and shared modules through', async () => {
    const page = await open();
    const options = { plugin: 'spy', unit: 'kg' };
    const texts = await Promise.all(
      ['./Widget', 'Other', './Unit'].map((module) => show(page, SCRIPT, { ...options, module })),
    );
    expect(texts).toEqual([WORKS, 'Other', 'kg']);
    expect((await page.evaluate('seen')).sort()).toEqual(['init', 'script', 'shop/Other', 'shop/Unit', 'shop/Widget']);
  });

  it('preloads, with the plugins for preloading and share resolution', async () => {
    const page = await open();
    await page.evaluate((url) => window.preload(url), `${remote.url}/vite/mf-manifest.json`);
    requests = [];
    expect([await show(page, '/vite/mf-manifest.json'), requests]).toEqual([WORKS, []]);
    expect(await page.evaluate('seen')).toEqual(jasmine.arrayContaining(['preload', 'share react']));
  });

  it("shows a plugin's fallback", async () => {
    browser.allow(/Failed to load/);
    expect(await show(await open(), '/absent.js', { plugin: 'fallback' })).toBe('Stand-in');
  });

  it('keeps two containers of one name apart', async () => {
    const page = await open();
    expect(await Promise.all([SCRIPT, '/second/remoteEntry.js'].map((file) => show(page, file)))).toEqual([
      WORKS,
      'Second',
    ]);
  });

  it('checks integrity, and names a missing shared module, the wrong type and bad options', async () => {
    browser.allow(/integrity|digest/);
    const page = await open();
    const hashOf = (file) =>
      `sha256-${createHash('sha256')
        .update(fs.readFileSync(path.join(folder, file)))
        .digest('base64')}`;
    const cases = [
      [WORKS, SCRIPT, { integrity: hashOf(SCRIPT) }],
      ['integrity', '/second/remoteEntry.js', { integrity: hashOf(SCRIPT) }],
      ['missing-shared', SCRIPT, { module: './Unit' }],
      ['wrong-format', '/module/remoteEntry.js', {}],
      ['bad-options', '/vite/mf-manifest.json', { integrity: hashOf(SCRIPT) }],
      ['bad-options', SCRIPT, { name: '' }],
    ];
    for (const [expected, file, options] of cases) expect(await show(page, file, options)).toBe(expected);
  });

  it('shows the new code at a retry after a redeploy', async () => {
    const page = await open();
    const deploy = (build) => {
      for (const file of fs.readdirSync(path.join(folder, build))) {
        answers[`/live/${file}`] = (response) => response.sendFile(file, { root: path.join(folder, build) });
      }
    };
    deploy('before');
    await page.evaluate((url) => window.showWithRetry(url), `${remote.url}/live/remoteEntry.js`);
    await page.getByText('before').waitFor();
    deploy('after');
    await page.click('button');
    await page.getByText('after').waitFor();
    expect(await show(page, '/before/remoteEntry.js')).toBe('before');
  });

  it("does not load a container again for one component's mistyped module or export", async () => {
    const page = await open();
    for (const options of [{ module: './Widgt' }, { export: 'Absent' }, { module: './Other' }, {}])
      await show(page, SCRIPT, options);
    expect(requests.filter((each) => each === SCRIPT)).toEqual([SCRIPT]);
  });

  it('names only its own options in a remedy', async () => {
    const page = await open();
    answers['/throws.js'] = (response) => response.type('js').send('throw new Error("boom")');
    await show(page, '/throws.js');
    await show(page, '/module/remoteEntry.js');
    await show(page, SCRIPT, { module: './Absent' });
    await show(page, SCRIPT, { module: './Unit' });
    const remedies = await page.$$eval('a', (links) => links.map(({ title }) => title.split('. ').pop()));
    expect(remedies).toEqual(
      [/that type is/, /name is .* set type/, /Set module/, /its own copy/].map(jasmine.stringMatching),
    );
  });

  it('runs under strict-dynamic', async () => {
    expect(await show(await open("script-src 'nonce-c3BlYw' 'strict-dynamic'"), SCRIPT, { nonce: 'c3BlYw' })).toBe(
      WORKS,
    );
  });
});
