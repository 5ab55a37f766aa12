const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { promisify } = require('node:util');
const esbuild = require('esbuild');
const { expectCounterWorks } = require('../package/counter');
const { createProject } = require('../package/project');
const { useBrowser } = require('../support/browser');
const { createApp } = require('./createApp');
const { openPage } = require('./page');

const TOOLS = [
  'webpack@3',
  'webpack4@npm:webpack@4',
  'terser-webpack-plugin-legacy@1',
  // The last that names no webpack as its peer.
  'file-loader@0.11',
  'browserify@17',
  '@babel/core@7',
  '@babel/plugin-transform-modules-commonjs@7',
];

const GLOBAL_ANGULAR = 'checkout/angular/angular.js';

describe('the packed package, in the bundlers of old apps', () => {
  const browser = useBrowser();
  const projects = {};
  let tool;

  /** Puts the app into `babel/` as Babel leaves it, with its own rules for default and namespace imports. */
  function compileWithBabel(project) {
    const plugins = [tool('@babel/plugin-transform-modules-commonjs')];
    fs.mkdirSync(path.join(project, 'babel'));
    for (const file of fs.readdirSync(path.join(project, 'app'))) {
      const { code } = tool('@babel/core').transformFileSync(path.join(project, 'app', file), { plugins });
      fs.writeFileSync(path.join(project, 'babel', file), code);
    }
  }

  beforeAll(() => {
    tool = createRequire(path.join(createProject('bundlers', TOOLS), 'package.json'));
    for (const react of [16, 19]) {
      projects[react] = createApp(react);
      compileWithBabel(projects[react]);
    }
  });

  /** Writes `out.js`, and returns the errors and warnings. */
  async function webpack(major, project, config) {
    const compile = major === 5 ? require('webpack') : tool(major === 4 ? 'webpack4' : 'webpack');
    const stats = await promisify(compile)({
      ...(major > 3 && { mode: 'production', optimization: { minimize: false, nodeEnv: 'development' } }),
      context: project,
      entry: './app/main.js',
      output: { path: project, filename: 'out.js' },
      performance: false,
      ...config,
    });
    return [...stats.compilation.errors, ...stats.compilation.warnings].map(({ message }) => message);
  }

  async function browserify(project, files, configure = (bundler) => bundler) {
    const bundler = configure(tool('browserify')(files, { basedir: project }));
    fs.writeFileSync(path.join(project, 'out.js'), await promisify(bundler.bundle).call(bundler));
  }

  /** Create React App's last rule. */
  const assetRule = (major) => ({
    exclude: /\.(js|mjs|jsx|ts|tsx|html|json)$/,
    ...(major === 5 ? { type: 'asset/resource' } : { loader: tool.resolve('file-loader') }),
  });

  async function expectIsland(project, react, scriptsBefore = []) {
    await expectCounterWorks(await openPage(browser, project, [...scriptsBefore, 'out.js']), react);
  }

  for (const react of [16, 19]) {
    describe(`on React ${react}`, () => {
      for (const major of [3, 4, 5]) {
        it(`is built by webpack ${major} with no setting and no warning`, async () => {
          expect(await webpack(major, projects[react])).toEqual([]);
          await expectIsland(projects[react], react);
        });

        it(`gives webpack ${major} each entry in each form of import, though unknown files become assets`, async () => {
          const problems = await webpack(major, projects[react], {
            entry: ['./app/forms.js', './babel/forms.js', './babel/main.js'],
            module: { rules: [assetRule(major)] },
          });
          // Webpack 3 cannot be told to leave the `import()` of /remote to the browser.
          expect(problems).toEqual(major === 3 ? [jasmine.stringContaining('dependency is an expression')] : []);
          await expectIsland(projects[react], react);
        });
      }

      it('gives Browserify each entry in each form of import', async () => {
        await browserify(projects[react], ['./babel/forms.js', './babel/main.js']);
        await expectIsland(projects[react], react);
      });
    });
  }

  // The UglifyJS inside webpack 3 reads only ES5.
  it('is minified for webpack 3 by Terser', async () => {
    const plugins = [
      new (tool('webpack').DefinePlugin)({ 'process.env.NODE_ENV': '"production"' }),
      new (tool('terser-webpack-plugin-legacy'))(),
    ];
    expect(await webpack(3, projects[16], { plugins, externals: { angular: 'angular' } })).toEqual([]);
    await expectIsland(projects[16], 16, [GLOBAL_ANGULAR]);
  });

  describe("where webpack's React is not the installed one", () => {
    for (const [installed, used] of [
      [16, 19],
      [19, 16],
    ]) {
      it(`follows an alias from ${installed} to ${used}`, async () => {
        const alias = Object.fromEntries(
          ['react', 'react-dom'].map((id) => [id, path.join(projects[used], 'node_modules', id)]),
        );
        expect(await webpack(5, projects[installed], { resolve: { alias } })).toEqual([]);
        await expectIsland(projects[installed], used);
      });
    }

    it('takes an external react-dom/client', async () => {
      const externals = { react: 'shell.React', 'react-dom': 'shell.ReactDOM', 'react-dom/client': 'shell.client' };
      const contents = `export { default as React } from 'react';
          export { default as ReactDOM } from 'react-dom';
          export { default as client } from 'react-dom/client';`;
      await esbuild.build({
        stdin: { contents, resolveDir: projects[19] },
        bundle: true,
        globalName: 'shell',
        outfile: path.join(projects[16], 'shell.js'),
      });
      expect(await webpack(5, projects[16], { externals })).toEqual([]);
      await expectIsland(projects[16], 19, ['shell.js']);
    });

    it('takes the react-dom/client that Module Federation shares', async () => {
      const shared = Object.fromEntries(
        ['react', 'react-dom', 'react-dom/client'].map((id) => [
          id,
          { import: require.resolve(id, { paths: [projects[19]] }), eager: true, requiredVersion: false },
        ]),
      );
      const plugins = [new (require('webpack').container.ModuleFederationPlugin)({ name: 'app', shared })];
      expect(await webpack(5, projects[16], { plugins })).toEqual([]);
      await expectIsland(projects[16], 19);
    });
  });

  describe('with AngularJS from a script tag', () => {
    const standIn = () => path.join(projects[16], 'app/globalAngular.js');

    const BUILDS = {
      'webpack 4': (project) => webpack(4, project, { externals: { angular: 'angular' } }),
      'webpack 5': (project) => webpack(5, project, { externals: { angular: 'angular' } }),
      Browserify: (project) =>
        browserify(project, ['./babel/main.js'], (bundler) => bundler.require(standIn(), { expose: 'angular' })),
      esbuild: (project) =>
        esbuild.build({
          absWorkingDir: project,
          entryPoints: ['app/main.js'],
          alias: { angular: standIn() },
          bundle: true,
          outfile: 'out.js',
        }),
    };

    for (const [bundler, build] of Object.entries(BUILDS)) {
      it(`uses that one, in a build by ${bundler}`, async () => {
        await build(projects[16]);
        expect(fs.readFileSync(path.join(projects[16], 'out.js'), 'utf8').includes('function setupModuleLoader')).toBe(
          false,
        );
        await expectIsland(projects[16], 16, [GLOBAL_ANGULAR]);
      });
    }
  });
});
