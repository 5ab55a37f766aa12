const { useRemoteServer } = require('./useRemoteServer');

const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';

describe('a remote that times out', () => {
  const remote = useRemoteServer();

  const preload = (page, file, options) =>
    page.evaluate((all) => window.preloadRemote(all).catch(({ code }) => code), {
      url: remote.url + file,
      global: 'Widget',
      timeout: 150,
      ...options,
    });

  /** Leaves the requests for a path unanswered, and returns the set of those that are still open. */
  function hang(...files) {
    const open = new Set();
    for (const file of files) {
      remote.answers[file] = (response) => open.add(response.on('close', () => open.delete(response)));
    }
    return open;
  }

  const reachesServer = (page) => {
    remote.answers['/ping'] = 200;
    return page.evaluate(async (url) => (await fetch(url)).ok, `${remote.url}/ping`);
  };

  async function untilSize(set, size) {
    for (let tries = 0; set.size > size && tries < 200; tries++)
      await new Promise((resolve) => setTimeout(resolve, 25));
    return set.size;
  }

  for (const format of ['esm', 'commonjs', 'global', 'mountable']) {
    it(`as ${format} closes its request, so that the page can still reach the server`, async () => {
      const page = await remote.open();
      const files = [1, 2, 3, 4, 5, 6].map((n) => `/${n}.js`);
      const open = hang(...files);
      const codes = await Promise.all(files.map((file) => preload(page, file, { format })));
      expect([new Set(codes), await reachesServer(page), await untilSize(open, 0)]).toEqual([
        new Set(['timeout']),
        true,
        0,
      ]);
    });
  }

  describe('in a browser that cancels no preload', () => {
    let page;
    beforeEach(async () => {
      page = await remote.open();
      await page.evaluate((value) => void Object.defineProperty(navigator, 'userAgent', { value }), FIREFOX);
    });

    for (const format of ['esm', 'global']) {
      it(`as ${format} leaves one request open, however often it is tried`, async () => {
        const open = hang('/a.js');
        for (let press = 0; press < 3; press++) await preload(page, '/a.js', { format, retries: 1 });
        expect([await reachesServer(page), await untilSize(open, 1)]).toEqual([true, 1]);
      });
    }

    it('as global does not run when it comes late, and loads once the server answers again', async () => {
      const open = hang('/a.js');
      await preload(page, '/a.js', { format: 'global', timeout: 500 });
      expect(open.size).toBe(1);
      for (const response of open) response.type('js').send('window.late = true;');
      remote.answers['/a.js'] = 'window.Widget = () => null;';
      const outcome = await preload(page, '/a.js', { format: 'global', timeout: 10_000 });
      expect([outcome, await page.evaluate('window.late')]).toEqual([undefined, undefined]);
    });
  });
});
