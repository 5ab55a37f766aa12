const { useBrowser } = require('../support/browser');
const { createProject } = require('./project');

describe("under Vite's Fast Refresh", () => {
  const browser = useBrowser();
  let project, page;

  beforeAll(() => (project = createProject()));
  afterAll(() => project.remove());
  beforeEach(() => {
    project.reset();
    browser.allow(/trimm is not a function/);
  });

  const makeTypo = (file) => project.edit(file, 'trim()', 'trimm()');
  /** The new text shows that it is the new code that runs. */
  const fixTypo = (file) => project.edit(file, 'trim()', 'toUpperCase()');
  const shows = (text) => page.getByText(text, { exact: true }).waitFor();
  const survivedWithoutReload = () => page.evaluate(() => window.firstLoad === true);

  async function openAndClick() {
    page = await browser.open(browser.keep(await project.serve()).url);
    await page.getByRole('button').click();
    await shows('1 clicks');
    await page.evaluate(() => (window.firstLoad = true));
  }

  it('fixing a typo revives the island that threw, and its neighbour keeps its state', async () => {
    await openAndClick();
    await shows('Hello, Ada');
    makeTypo('Greeting.jsx');
    await page.locator('greeting p').waitFor({ state: 'detached' });

    fixTypo('Greeting.jsx');
    await shows('Hello, ADA');
    expect(await page.getByRole('button').textContent()).toBe('1 clicks');
    expect(await survivedWithoutReload()).toBe(true);
  });

  it('fixing a typo that was there at first load shows the island', async () => {
    makeTypo('Greeting.jsx');
    await openAndClick();
    expect(await page.locator('greeting').textContent()).toBe('');

    fixTypo('Greeting.jsx');
    await shows('Hello, ADA');
    expect(await page.getByRole('button').textContent()).toBe('1 clicks');
    expect(await survivedWithoutReload()).toBe(true);
  });

  it('fixing a typo in the wrapper puts it around the islands again', async () => {
    await openAndClick();
    makeTypo('Wrapper.jsx');
    await shows('No wrapper, Ada');

    fixTypo('Wrapper.jsx');
    await shows('HELLO, Ada');
    expect(await survivedWithoutReload()).toBe(true);
  });

  it('fixing a typo that the wrapper had at first load puts it around the islands', async () => {
    makeTypo('Wrapper.jsx');
    await openAndClick();
    await shows('No wrapper, Ada');

    fixTypo('Wrapper.jsx');
    await shows('HELLO, Ada');
    expect(await survivedWithoutReload()).toBe(true);
  });
});
