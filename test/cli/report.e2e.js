const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');
const { command, makeProject } = require('./project');

describe('progress --format html', () => {
  const browser = useBrowser();

  /** Opens the page of a project. The browser's requests are collected. */
  async function open(files) {
    const { stdout } = command('progress', makeProject(files), '--format', 'html');
    const requests = [];
    const server = browser.keep(
      await serve({ '/': (request, response) => (requests.push(request.path), response.send(stdout)) }),
    );
    return { page: await browser.open(server.url), requests };
  }

  const routes = Array.from({ length: 14 }, (_, index) => `.when('/p${index}', { templateUrl: 'old/a.html' })`).join(
    '',
  );
  const APP = {
    'a.js': `app.component('clock', react2angular(Clock)).component('card', { templateUrl: 'old/card.html' }); $routeProvider${routes};`,
    'old/a.html': '<card uib-tooltip="a"></card>\n'.repeat(20),
    'old/card.html': '<p>{{ a }}</p>\n'.repeat(10),
    'new/Clock.jsx': `export default () => <p>${'\n'.repeat(9)}</p>;`,
  };

  it('is one page, with the shares, the ranked list, the blockers and the pages', async () => {
    const { page, requests } = await open(APP);
    const rowsOf = (title) =>
      page
        .locator('section', { has: page.getByRole('heading', { name: title, exact: true }) })
        .locator('tr:has(td):visible');
    expect(await page.locator('.shares b').allTextContents()).toEqual(['50%', '0%', '25%']);
    expect(await rowsOf('Next to move').allTextContents()).toEqual([jasmine.stringMatching(/card\s*a\.js:1/)]);
    expect(await rowsOf('Blockers').allTextContents()).toEqual(
      [/card\s+7\.0\s*14/, /uib-tooltip\s+7\.0\s+14\s+third party/].map(jasmine.stringMatching),
    );
    await page.getByText('2 more').click();
    expect([await rowsOf('Pages still in AngularJS').count(), requests]).toEqual([14, ['/']]);
  });

  it('shows what is left beside React, and no share as done or sure that is neither', async () => {
    const { page } = await open({
      'a.jsx': `app.component('clock', react2angular(() => <p />)).service('tides', function ($http) {});`,
      'a.pug': 'clock',
    });
    expect(await page.textContent('.shares')).not.toContain('100');
    expect(await page.locator('.shares > div').allTextContents()).toEqual([
      jasmine.stringMatching(/1 of 1 component in React, but not the whole app\s*$/),
      jasmine.stringMatching(/1 of 1 template line[^]*incomplete: 1 Pug file not read/),
    ]);
    expect(await page.textContent('body')).toMatch(/Still AngularJS: 1 service\.[^]*tides[^]*needs \$http/);
  });

  it('maps the folders by their lines, in the colours of their frameworks', async () => {
    const { page } = await open(APP);
    const areaOf = (kind) =>
      page.$$eval(`rect.${kind}`, (rects) =>
        rects.reduce((sum, rect) => sum + rect.getBBox().width * rect.getBBox().height, 0),
      );
    expect((await areaOf('angularjs')) / (await areaOf('react'))).toBeCloseTo(3, 1);
    expect(await page.locator('svg text').allTextContents()).toEqual(['old', 'new']);
  });

  it("keeps the project's names and paths as text", async () => {
    const name = `"'><img src=x onerror=alert(1)>&amp;`;
    // Windows allows no such file.
    const folder = process.platform === 'win32' ? "a'&amp;" : name;
    const { page } = await open({
      [`${folder}/a.js`]: `app.component(${JSON.stringify(name)}, { template: '<p ng-if="a"></p>' });
        $routeProvider.when(${JSON.stringify(`</title></svg>${name}`)}, { templateUrl: ${JSON.stringify(name)} });`,
    });
    const text = await page.textContent('body');
    expect(await page.locator('img, script').count()).toBe(0);
    for (const shown of [`${name}${folder}/a.js:1`, `</title></svg>${name}`, `${folder}: 1 line`])
      expect(text).toContain(shown);
  });

  it('shows an empty project, and is no format of doctor', async () => {
    expect(await (await open({})).page.textContent('body')).toContain('Read 0 scripts');
    expect(command('doctor', makeProject({}), '--format', 'html').stderr).toMatch('no format "html". Use text, json');
  });
});
