const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');

describe('10,000 mount and destroy cycles', () => {
  const browser = useBrowser();

  for (const react of [16, 17, 18, 19]) {
    it(`leave no watcher, listener or element on React ${react}`, async () => {
      const page = await browser.open('about:blank');
      await page.addScriptTag({ content: await bundle(path.join(__dirname, 'page.jsx'), react) });
      const devtools = await page.context().newCDPSession(page);
      const census = async () => {
        await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
        await devtools.send('HeapProfiler.collectGarbage');
        const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
        return { nodes, jsEventListeners, ...(await page.evaluate('census()')) };
      };
      await page.evaluate('cycle(100)');
      const before = await census();
      expect(await page.evaluate('cycle(10000)')).toBe(101);
      expect(await census()).toEqual(before);
      expect(before.reachable).toBe(0);
    });
  }
});
