const fs = require('node:fs');
const path = require('node:path');
const { useBrowser } = require('../support/browser');
const { serve } = require('../support/serve');
const { expectCounterWorks } = require('./counter');
const { createProject, gitCopy, sh, tarball, tool } = require('./project');

const app = path.join(__dirname, 'app');
const peers = (react) => ['angular@1.8', `react@${react}`, `react-dom@${react}`];

const BUILDS = {
  webpack: (entry, out) =>
    `${tool('webpack')} --mode production --no-optimization-minimize --entry ./${entry} -o ${out} --output-filename main.mjs`,
  esbuild: (entry, out) => `${tool('esbuild')} ${entry} --bundle --minify --outfile=${out}/main.mjs`,
  vite: (_entry, out) => `${tool('vite')} build --outDir ${out}`,
};

describe('the packed package', () => {
  const browser = useBrowser();

  async function expectBuildWorks(project, bundler, react, entry = 'main.mjs') {
    const out = `out-${bundler}-${path.parse(entry).name}`;
    sh(BUILDS[bundler](entry, out), project);
    if (bundler !== 'vite') fs.copyFileSync(path.join(app, 'index.html'), path.join(project, out, 'index.html'));
    const server = browser.keep(await serve({ '/': path.join(project, out) }));
    await expectCounterWorks(await browser.open(server.url), react);
  }

  for (const react of [17, 19]) {
    describe(`on React ${react}`, () => {
      let project;
      beforeAll(() => (project = createProject(`react-${react}`, [tarball(), ...peers(react)], app)));

      for (const bundler of Object.keys(BUILDS)) {
        it(`is built into an app by ${bundler}`, () => expectBuildWorks(project, bundler, react));
      }

      it("runs under Vite's development server", async () => {
        const { createServer } = await import('vite');
        const { NODE_ENV } = process.env;
        // Vite serves no CommonJS source files, so this app does without its legacy one.
        fs.writeFileSync(
          path.join(project, 'dev.mjs'),
          fs.readFileSync(path.join(app, 'main.mjs'), 'utf8').replace(/^.*legacy.*$/gm, ''),
        );
        fs.writeFileSync(
          path.join(project, 'dev.html'),
          fs.readFileSync(path.join(app, 'index.html'), 'utf8').replace('main.mjs', 'dev.mjs'),
        );
        const server = await createServer({ root: project, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
        browser.keep(server);
        try {
          await server.listen();
          await expectCounterWorks(await browser.open(`${server.resolvedUrls.local[0]}dev.html`), react);
        } finally {
          if (NODE_ENV === undefined) delete process.env.NODE_ENV;
        }
      });

      it('brings nothing with it', () => {
        const installed = fs.readdirSync(path.join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
        const ofReact = ['js-tokens', 'loose-envify', 'object-assign', 'scheduler'];
        expect(installed.filter((name) => !ofReact.includes(name))).toEqual([
          'angular',
          'ngreact-islands',
          'react',
          'react-dom',
        ]);
      });
    });
  }

  describe('installed as `ngreact`', () => {
    let project;
    beforeAll(() => (project = createProject('alias', [`ngreact@file:${tarball()}`, ...peers(19)], app)));

    // The last two are the files that tools which ignore `exports` find.
    const ids = ['ngreact', 'ngreact/ngReact', 'ngreact/ngReact.js', 'ngreact/ngReact.min.js'];
    [...ids, './node_modules/ngreact/ngReact.js', './node_modules/ngreact'].forEach((id, index) => {
      it(`is the module object at require('${id}')`, () => {
        const source = `require('./start.mjs').start(require('angular'), require('react'), require('${id}').name);`;
        fs.writeFileSync(path.join(project, `deep${index}.cjs`), source);
        return expectBuildWorks(project, 'esbuild', 19, `deep${index}.cjs`);
      });
    });
  });

  // It installs every development dependency and builds again, which takes minutes.
  if (process.env.GIT_INSTALL) {
    it('installs from a git URL', () =>
      expectBuildWorks(createProject('git', [`git+file://${gitCopy()}`, ...peers(19)], app), 'esbuild', 19));
  }
});
