const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { Worker } = require('node:worker_threads');
const esbuild = require('esbuild');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');

const bundle = (file, platform) =>
  esbuild.buildSync({
    entryPoints: [path.join(__dirname, file)],
    platform,
    format: 'iife',
    bundle: true,
    jsx: 'automatic',
    write: false,
    logLevel: 'error',
    define: { 'import.meta.url': '"file:///server.js"', ngServerMode: String(platform === 'node') },
    alias: Object.fromEntries(
      ['angular', 'angular/forms', 'angular/server'].map((entry) => [
        `ngreact-islands/${entry}`,
        path.join(__dirname, '../../src', entry, 'index.ts'),
      ]),
    ),
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
  }).outputFiles[0].text;

/** The CLI adds this script, without which no event hydrates a block. */
const contract = fs.readFileSync(require.resolve('@angular/core/event-dispatch-contract.min.js'), 'utf8');
const DOCUMENT = `<!doctype html><meta charset="utf-8"><body><script id="ng-event-dispatch-contract">${contract}</script><x-root></x-root>`;

const island = (name, content = '', more = '') =>
  `<react-component [component]="${name}" ${more}>${content}</react-component>`;
const COUNTER = '<button (click)="count.set(count() + 1)">{{ count() }}</button>';
const TOTAL = '<b slot="footer">Total {{ count() }}</b>';

describe("islands in an Angular server's HTML", () => {
  const browser = useBrowser();
  let worker, script;

  beforeAll(() => {
    worker = new Worker(bundle('server.js', 'node'), { eval: true, workerData: DOCUMENT });
    script = bundle('browser.js', 'browser');
  });
  afterAll(() => worker.terminate());

  async function render(...requests) {
    worker.postMessage(requests);
    return (await once(worker, 'message'))[0];
  }

  /** The page as it is before any script. `start()` boots Angular, and returns each text that could be painted. */
  async function open(template, { errors: expected = [], ...options } = {}) {
    const request = { template, ...options };
    const [{ html, errors }] = await render(request);
    expect(errors).toEqual(expected.map(jasmine.stringMatching));
    const server = await serve({ '/page': (_request, response) => response.send(html) });
    const page = await browser.open(`${browser.keep(server).url}/page`);
    return Object.assign(page, {
      html,
      texts: (...selectors) =>
        Promise.all(selectors.map(async (selector) => (await page.innerText(selector)).replace(/\s/g, ''))),
      async start() {
        await page.addScriptTag({ content: script });
        return page.evaluate((request) => window.start(request).then(() => [...window.texts]), request);
      },
    });
  }

  for (const hydrate of [true, false]) {
    describe(hydrate ? 'with hydration' : 'without hydration', () => {
      it('have the hooks and the wrapper, and come alive with no flash', async () => {
        const form = island('Field', '', '[formControl]="name"');
        const page = await open(island('Hooks') + island('Themed') + form, { hydrate });
        expect(await page.texts('x-root')).toEqual(['Ann1kgAnn']);
        expect([await page.inputValue('input'), await page.locator('nav').count()]).toEqual(['Shed', 0]);
        expect(await page.start()).toEqual(['Ann1kgAnn']);
        await page.getByText('Ann 1 kg').click();
        await page.getByText('Ann 2 kg').waitFor();
      });

      const content = `${TOTAL}a {{ 'b' }}<s slot="title">T</s>${COUNTER}${island('Themed')}
        @for (n of [1, 2]; track n) { <q slot="title">{{ n }}</q> }`;
      const templates = { 'its own': island('Card', content), 'passed on': `<x-panel>${content}</x-panel>` };
      for (const [kind, template] of Object.entries(templates)) {
        it(`show content that is ${kind} once, in its slots, with its islands in context`, async () => {
          const page = await open(template, { hydrate });
          expect(page.html.match(/Total/g).length).toBe(1);
          expect(await page.texts('h2', 'main', 'footer')).toEqual(['T12', 'ab0card', 'Total0']);
          await page.evaluate(() => (document.querySelector('button').fromServer = true));
          expect(await page.start()).toEqual(['T12ab0cardTotal0']);
          await page.click('button');
          await page.locator('footer', { hasText: 'Total 1' }).waitFor();
          expect(await page.evaluate(() => !!document.querySelector('button').fromServer)).toBe(hydrate);
        });
      }

      it('show templates and Angular components, and the islands in them', async () => {
        const row = `<ng-template #row let-moon>{{ moon }} ${island('Themed')}</ng-template>`;
        const page = await open(island('List', '', '[props]="{ row }"') + row + island('Rated', COUNTER), { hydrate });
        expect(await page.getAttribute('x-stars', 'class')).toBe('gold');
        expect(await page.start()).toEqual(['IolistEuropalist3starsfor0']);
        await page.click('x-stars button');
        await page.getByText('1', { exact: true }).waitFor();
      });
    });
  }

  it('hide content that the component does not show, and still hydrate it', async () => {
    const page = await open(island('Closed', COUNTER));
    expect(await page.start()).toEqual(['Open']);
    await page.getByText('Open').click();
    await page.getByText('0').click();
    await page.getByText('1').waitFor();
  });

  it('keep the focus in content', async () => {
    const page = await open(island('Card', '<input slot="footer" />'));
    await page.fill('input', 'typed');
    await page.start();
    expect(await page.evaluate(() => document.activeElement.value)).toBe('typed');
  });

  it('stay under hydrate never, and until their block hydrates', async () => {
    const never = `@defer (hydrate never) { ${island('Card', TOTAL)} }`;
    const page = await open(
      `${never} @defer (hydrate on interaction) { ${island('Card', COUNTER + island('Hooks'))} }`,
    );
    expect(await page.start()).toEqual(['Total00Ann1kg']);
    expect(await page.locator('[data-react-html]').count()).toBe(3);
    await page.getByRole('button', { name: '0' }).click();
    await page.getByRole('button', { name: '1', exact: true }).waitFor();
    await page.getByText('Ann 1 kg').click();
    await page.getByText('Ann 2 kg').waitFor();
    expect(await page.texts('footer >> nth=0', 'x-root')).toEqual(['Total0', 'Total01Ann2kg']);
  });

  it('stay while the component suspends in the browser', async () => {
    const page = await open(island('LazyInBrowser', COUNTER + TOTAL + island('Themed'), `[props]="{ title: 'T' }"`));
    expect(await page.start()).toEqual(['T0cardTotal0']);
    await page.evaluate(() => window.finishLoading());
    await page.locator('[data-island]').first().waitFor({ state: 'detached' });
    expect(await page.evaluate(() => [...window.texts])).toEqual(['T0cardTotal0']);
  });

  it('are replaced under ngSkipHydration', async () => {
    const page = await open(island('Card', COUNTER + TOTAL, 'ngSkipHydration'));
    expect(await page.start()).toEqual(['0Total0']);
  });

  it('keep their stylesheets', async () => {
    const page = await open(island('Styled') + island('Styled'));
    const color = () => page.evaluate(() => getComputedStyle(document.querySelector('em')).color);
    expect([await color(), page.html.match(/<style/g).length]).toEqual(['rgb(255, 0, 0)', 1]);
    await page.start();
    expect(await color()).toBe('rgb(255, 0, 0)');
  });

  it('leave only the content of one that throws or suspends, and report the throw', async () => {
    const inner = island('Thrower', 'a') + island('Lazy', 'b') + island('Themed');
    const page = await open(island('Card', inner), { errors: ['"Thrower" threw: no window'] });
    expect(await page.texts('main')).toEqual(['abcard']);
    await page.start();
    expect(await page.texts('u')).toEqual(['a']);
  });

  it("report a throw under the component's own Suspense, and keep its stack out of the page", async () => {
    const page = await open(island('Guarded'), { errors: ['"Guarded" threw: no window'] });
    expect(await page.texts('x-root')).toEqual(['Wait']);
    expect(page.html).not.toContain('no window');
  });

  it('do without a wrapper that throws, and report bad inputs', async () => {
    const page = await open(island('Themed') + island('Themed') + island('3') + island('null'), {
      wrapper: 'Thrower',
      errors: ['the wrapper threw', 'is 3, not a component'],
    });
    expect(await page.texts('x-root')).toEqual(['nonenone']);
  });

  it('leave out one that the parser would take apart', async () => {
    const page = await open(`<p>${island('Card', COUNTER)}</p>`, { errors: ['"Card" is left out'] });
    await page.start();
    expect(await page.texts('p main')).toEqual(['0']);
  });

  it('keep props as text', async () => {
    const text = '"></textarea></noscript></style></svg><!--$!--><img src=x>{{ 1 + 1 }}';
    const page = await open(island('Text', '<b [attr.slot]="text"></b>', '[props]="{ text }"'), { text });
    expect([await page.getAttribute('div', 'title'), await page.inputValue('textarea')]).toEqual([text, text]);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('share nothing between requests, and no id between islands', async () => {
    const template = island('Themed') + island('Themed');
    const [ann, bob] = await render({ template }, { template, user: 'Bob' });
    expect(bob.html).toBe(ann.html.replaceAll('Ann', 'Bob'));
    expect(new Set(ann.html.match(/<i id=".*?">Ann/g)).size).toBe(2);
  });

  it('are not there without the provider', async () => {
    const page = await open(island('Card', TOTAL), { provider: false });
    expect(await page.innerHTML('react-component')).toBe('<b slot="footer">Total 0</b><!--ng-container-->');
    expect(script).not.toContain('renderToString');
  });

  for (const provider of [true, false]) {
    describe(`a slot element that Angular hydrates late, ${provider ? 'with' : 'without'} the provider`, () => {
      const blocks = {
        last: COUNTER + TOTAL,
        first: TOTAL + COUNTER,
        'in a block': `@if (true) { ${TOTAL} } <ng-container>${COUNTER}</ng-container>`,
        'in an inner deferred block': `${COUNTER} @defer (hydrate on idle) { ${TOTAL} }`,
      };
      for (const [where, block] of Object.entries(blocks)) {
        it(`comes alive ${where}`, async () => {
          const page = await open(island('Card', `@defer (hydrate on interaction) { ${block} }`), { provider });
          await page.start();
          expect(await page.texts('main', 'footer')).toEqual(['0', 'Total0']);
          await page.click('button');
          await page.locator('footer', { hasText: 'Total 1' }).waitFor();
          await page.waitForFunction(() => !Object.hasOwn(document.querySelector('b'), 'nextSibling'));
        });
      }

      it('triggers its block', async () => {
        const page = await open(island('Card', `@defer (hydrate on viewport) { ${TOTAL} }`), { provider });
        await page.start();
        await page.evaluate(() => window.root.count.set(5));
        await page.locator('footer', { hasText: 'Total 5' }).waitFor();
      });

      it('goes with a view that only the server had', async () => {
        const page = await open(island('Card', `@if (onServer()) { a ${TOTAL} b } ${COUNTER}`), { provider });
        await page.start();
        await page.locator('b').waitFor({ state: 'detached' });
        expect(await page.texts('x-root')).toEqual(['0']);
      });
    });
  }
});
