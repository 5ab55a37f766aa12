// Runs the example's own spec file, under Jasmine in a page.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../../scripts/run');
const { useBrowser } = require('../support/browser');
const { bundle } = require('../support/bundle');
const { serve } = require('../support/serve');

/** A mistake for each port: the text that is right, and what takes its place. */
const MISTAKES = [
  ['{stock} left', "{stock || 'None'} left"],
  ['onClick={() => props.onRemove()}', ''],
  ['onChange(event.target.value)', 'onChange(event.target.name)'],
];

const planting = (mistakes) => ({
  name: 'mistakes',
  setup: (build) =>
    build.onLoad({ filter: /leaves\.tsx$/ }, (file) => ({
      contents: mistakes.reduce((code, mistake) => code.replace(...mistake), fs.readFileSync(file.path, 'utf8')),
      loader: 'tsx',
    })),
});

describe("the migration example's comparisons", () => {
  const browser = useBrowser();

  /** The messages of each spec's failures. */
  async function runSpecs(mistakes) {
    const specs = await bundle('examples/migration/leaves.spec.js', 19, { plugins: [planting(mistakes)] });
    const server = browser.keep(await serve({ '/page': (_request, response) => response.send('<!doctype html>') }));
    const page = await browser.open(`${server.url}/page`);
    for (const file of ['jasmine.js', 'jasmine-html.js', 'boot0.js'])
      await page.addScriptTag({ path: path.join(root, 'node_modules/jasmine-core/lib/jasmine-core', file) });
    await page.addScriptTag({ content: specs });
    return page.evaluate(async () => {
      const failures = [];
      const env = jasmine.getEnv();
      jasmine.DEFAULT_TIMEOUT_INTERVAL = 60_000;
      env.configure({ random: false, failSpecWithNoExpectations: true });
      env.addReporter({ specDone: (spec) => failures.push(spec.failedExpectations.map(({ message }) => message)) });
      await env.execute();
      return failures;
    });
  }

  it('find no difference in the ports', async () => {
    expect(await runSpecs([])).toEqual([[], [], []]);
  });

  it('find a mistake in each', async () => {
    expect(await runSpecs(MISTAKES)).toEqual(
      [
        'After giving props[0], then giving props[1]: the original shows "0 left", and the port "None left".',
        'the port did not call onRemove',
        'ngModel is',
      ].map((text) => [jasmine.stringContaining(text)]),
    );
  });
});
