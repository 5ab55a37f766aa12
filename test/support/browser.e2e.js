const { useBrowser } = require('./browser');
const { serve } = require('./serve');

describe("a spec's own server", () => {
  const { keep, open } = useBrowser();
  const closings = [];

  afterAll(() => expect(closings).toEqual(['page', 'server']));

  it('outlives a page that never stops asking', async () => {
    const html = '<script>(function ask() { fetch("/").then(ask); })()</script>';
    const { url, close } = await serve({ '/': (_request, response) => response.send(html) });
    keep({
      close() {
        closings.push('server');
        return close();
      },
    });
    const page = await open(url);
    page.on('close', () => closings.push('page'));
    expect((await page.waitForResponse(`${url}/`)).status()).toBeLessThan(400);
  });
});
