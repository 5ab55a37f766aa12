const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { root } = require('../../scripts/run');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');
const { pages, parseSnippets } = require('./snippets');

const join = (blocks, type) =>
  blocks
    .filter((block) => block.type === type)
    .map(({ code }) => code)
    .join('\n');
const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

/** The scripts are one module, bundled against the built package. A module `app` is bootstrapped on the HTML. */
async function toPage(blocks) {
  const script = join(blocks, 'script');
  const html = join(blocks, 'html');
  // What Angular's build would do ahead of time.
  const compiler = script.includes('@angular/') ? "import '@angular/compiler';" : '';
  const { outputFiles } = await esbuild.build({
    stdin: { contents: compiler + script, loader: 'tsx', resolveDir: root },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  const bootstraps = script.includes("module('app'") && !(script + html).match(/ng-app|bootstrap\(/);
  return {
    '/snippet.js': (_request, response) => response.type('js').send(outputFiles[0].text),
    '/node_modules/ngreact-islands': root,
    '/node_modules': path.join(root, 'node_modules'),
    '/page': (_request, response) =>
      response.send(
        `<!doctype html><meta charset="utf-8"><body ${bootstraps ? 'ng-app="app" ng-strict-di' : ''}>${html}` +
          '<script type="module" src="/snippet.js"></script>',
      ),
  };
}

describe('the docs', () => {
  const browser = useBrowser();

  for (const file of pages) {
    describe(file, () => {
      const { marks, unmarked } = parseSnippets(fs.readFileSync(path.join(root, file), 'utf8'));

      it('has no snippet that nothing runs', () => expect(unmarked).toEqual([]));

      it('links only to files that exist', () => {
        const links = [...fs.readFileSync(path.join(root, file), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)];
        expect(
          links.map(([, link]) => link).filter((link) => !fs.existsSync(path.join(root, file, '..', link))),
        ).toEqual([]);
      });

      marks.forEach(({ kind, argument, blocks }, index) => {
        it(`${index + 1}. ${kind} ${argument}`, async () => {
          expect(blocks.length).toBeGreaterThan(0);
          if (kind === 'run by') {
            const source = squeeze(fs.readFileSync(path.join(root, argument), 'utf8'));
            return expect(blocks.filter(({ code }) => !source.includes(squeeze(code)))).toEqual([]);
          }
          const server = browser.keep(await serve(await toPage(blocks)));
          const page = await browser.open(`${server.url}/page`);
          await page.getByText(argument).first().waitFor({ timeout: 10_000 });
        });
      });
    });
  }
});
