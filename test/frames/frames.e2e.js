const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');

describe('a component in another window', () => {
  const browser = useBrowser();
  let first, second;

  beforeAll(async () => {
    const script = await bundle(path.join(__dirname, 'page.jsx'), 19);
    const mounts = {
      '/page.js': (_request, response) => response.type('js').send(script),
      '/page': (_request, response) => response.send('<!doctype html><body><script src="/page.js"></script>'),
    };
    [first, second] = await Promise.all([serve(mounts), serve(mounts)]);
  });
  afterAll(() => Promise.all([first.close(), second.close()]));

  const address = (server, query) => `${server.url}/page?${new URLSearchParams(query)}`;
  const viaWindow = (server, role, other) => address(server, { role, transport: 'window', origin: other.url });
  const shows = (place, text) => place.getByText(text, { exact: true }).waitFor();
  const buttons = (place) => place.locator('button').allTextContents();

  async function expectRoundTrip(viewer) {
    await shows(viewer, 'Count 0');
    await viewer.locator('button').click();
    await shows(viewer, 'Count 110');
    expect(await buttons(viewer)).toEqual(['Count 110']);
  }

  for (const transport of ['broadcast', 'storage']) {
    describe(`in two tabs, over ${transport}`, () => {
      const open = (role, more) => browser.open(address(first, { role, transport, ...more }));

      it('gets calls in order, props after a reload, and no ghost of an owner that reloads or closes', async () => {
        const owner = await open('owner');
        const viewer = await open('viewer');
        await expectRoundTrip(viewer);
        await viewer.reload();
        await shows(viewer, 'Count 110');
        await owner.reload();
        await shows(viewer, 'Count 0');
        await viewer.getByText('Count 110').waitFor({ state: 'detached' });
        await owner.close();
        await viewer.locator('button').waitFor({ state: 'detached' });
        await viewer.waitForFunction('localStorage.length === 0');
      });

      it('hears no other name', async () => {
        const [viewer, stranger] = [await open('viewer'), await open('viewer', { name: 'spec:' })];
        await open('owner');
        await expectRoundTrip(viewer);
        expect(await buttons(stranger)).toEqual([]);
      });
    });
  }

  it('over storage ignores other areas and versions, and sweeps what a crash left', async () => {
    browser.allow(/version 2 of the storage record/);
    const query = { transport: 'storage' };
    const viewer = await browser.open(address(first, { ...query, role: 'viewer' }));
    const inSession = await browser.open(address(first, { ...query, role: 'viewer', area: 'sessionStorage' }));
    await inSession.evaluate(
      'addEventListener("storage", (event) => /props/.test(event.newValue) && (window.seen ??= event))',
    );
    const owner = await browser.open(address(first, { ...query, role: 'owner' }));
    await expectRoundTrip(viewer);
    const [key, record] = await inSession.evaluate('[seen.key, JSON.parse(seen.newValue)]');
    expect([await buttons(inSession), record.version]).toEqual([[], 1]);

    const message = JSON.stringify({ ...JSON.parse(record.message), id: 'other' });
    await owner.evaluate(
      ([name, text]) => localStorage.setItem(name, text),
      [`${key}left`, JSON.stringify({ version: 2, message })],
    );
    await viewer.click('button');
    await shows(viewer, 'Count 110110');
    expect(await buttons(viewer)).toEqual(['Count 110110']);
    await viewer.reload();
    await viewer.waitForFunction('localStorage.length === 0');
  });

  it('is drawn in a frame of a second origin, which may reload', async () => {
    const owner = await browser.open(viaWindow(first, 'owner', second));
    await owner.evaluate((url) => window.embed(url), viaWindow(second, 'viewer', first));
    const frame = owner.frames()[1];
    await expectRoundTrip(frame);
    await frame.goto(frame.url());
    await shows(frame, 'Count 110');
  });

  it('is drawn in a pop-up', async () => {
    const owner = await browser.open(viaWindow(first, 'owner', second));
    const [popup] = await Promise.all([
      owner.waitForEvent('popup'),
      owner.evaluate((url) => void (window.popup = open(url)), viaWindow(second, 'viewer', first)),
    ]);
    await expectRoundTrip(popup);
  });

  it('never shows an owner that has reloaded beside its ghost', async () => {
    const viewer = await browser.open(viaWindow(first, 'viewer', second));
    await viewer.evaluate((url) => window.embed(url), viaWindow(second, 'owner', first));
    await expectRoundTrip(viewer);
    await viewer.frames()[1].goto(viaWindow(second, 'owner', first));
    await shows(viewer, 'Count 0');
    expect(await buttons(viewer)).toEqual(['Count 0']);
  });

  it('leaves no ghost of an owner whose frame is removed without a word', async () => {
    const viewer = await browser.open(viaWindow(first, 'viewer', second));
    await viewer.evaluate((url) => window.embed(url), viaWindow(second, 'owner', first));
    await expectRoundTrip(viewer);
    await viewer.evaluate('document.querySelector("iframe").remove()');
    await viewer.locator('button').waitFor({ state: 'detached' });
  });

  it('hears neither another window of the right origin, nor the right window on another origin', async () => {
    const viewer = await browser.open(viaWindow(first, 'viewer', second));
    await viewer.evaluate('window.heard = 0; addEventListener("message", () => heard++)');
    // The first frame is the one that the transport names.
    for (const [index, server] of [first, second].entries()) {
      await viewer.evaluate((url) => window.embed(url), viaWindow(server, 'owner', first));
      await viewer.waitForFunction(`heard > ${index}`);
    }
    await viewer.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
    expect(await buttons(viewer)).toEqual([]);
  });
});
