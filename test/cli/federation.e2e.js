const { doctor, makeProject } = require('./project');
const { brief } = require('./sample');

describe("the doctor's checks of federation", () => {
  const REACT = "{ react: { singleton: true, requiredVersion: '^18.0.0' } }";
  const manifest = (name, more) => JSON.stringify({ name, dependencies: { react: '^18.0.0', ...more } });
  const npmLock = (version) => JSON.stringify({ lockfileVersion: 3, packages: { 'node_modules/react': { version } } });
  const webpack = (options) => `const { container } = require('webpack');
    module.exports = { plugins: [new container.ModuleFederationPlugin({\n${options.join(',\n')} })] };`;
  const shell = (shared = REACT) =>
    webpack(["name: 'shell'", 'remotes: { store: `shop@${url}/remoteEntry.js` }', `shared: ${shared}`]);
  const shop = (shared = REACT, exposes = '', more = []) =>
    webpack(["name: 'shop'", `exposes: { './Cart': './Cart'${exposes} }`, `shared: ${shared}`, ...more]);

  const HEALTHY = {
    'shell/package.json': manifest('@acme/shell'),
    'shell/package-lock.json': npmLock('18.3.1'),
    'shell/webpack.config.js': shell(),
    'shell/src/index.js': "import('store/Cart');",
    'shop/package.json': manifest('@acme/shop'),
    'shop/package-lock.json': npmLock('18.3.1'),
    'shop/webpack.config.js': shop(),
  };
  const check = (changes, ...args) =>
    doctor(
      makeProject(Object.fromEntries(Object.entries({ ...HEALTHY, ...changes }).filter(([, text]) => text))),
      ...args,
    );

  it('find nothing in a healthy workspace', () => {
    const { findings, unknown, skipped } = check({});
    expect([findings, unknown, skipped]).toEqual([[], [], []]);
  });

  const SHOP = 'shop/webpack.config.js';
  const faults = {
    'another React': [{ 'shop/package-lock.json': npmLock('17.0.2') }, [`${SHOP}:2 react-version-drift`]],
    'a singleton on one side': [{ [SHOP]: shop("['react']") }, [`${SHOP}:5 shared-config-mismatch`]],
    'ranges that do not overlap': [{ [SHOP]: shop(REACT.replace('18', '17')) }, [`${SHOP}:5 shared-config-mismatch`]],
    'React not shared': [{ [SHOP]: shop('{}') }, [`${SHOP}:2 missing-shared`]],
    'a dependency of both': [
      {
        'shell/package.json': manifest('a', { lodash: '4', '@types/a': '1' }),
        'shop/package.json': manifest('b', { lodash: '4', '@types/a': '1' }),
      },
      ['shell/webpack.config.js:2 shared-dependency-candidate'],
    ],
    'a name exposed twice': [{ [SHOP]: shop(REACT, ",\n'./Cart': './Other'") }, [`${SHOP}:5 duplicate-expose-name`]],
    'a name exposed by two apps': [
      {
        'shell/webpack.config.js': shell(`${REACT}, exposes: { './Cart': './Cart' }`),
        'shell/src/b.js': "import('shell/Cart');",
      },
      [`${SHOP}:4 duplicate-expose-name`],
    ],
    'an expose that nobody imports': [{ [SHOP]: shop(REACT, ",\n'./Old': './Old'") }, [`${SHOP}:5 orphan-expose`]],
    'an import of what is not exposed': [
      { 'shell/src/b.ts': "import type { A } from 'store/types';\nexport * from 'store/Till';\nloadRemote('store');" },
      ['shell/src/b.ts:2 missing-expose', 'shell/src/b.ts:3 missing-expose'],
    ],
    'only the dependencies that reach the page': [
      {
        'shell/package.json': manifest('a', { lodash: '4', moment: '2', 'cross-env': '7' }),
        'shell/src/b.js': "import map from 'lodash/map';",
        'shop/package.json': manifest('b', { lodash: '4', moment: '2', 'cross-env': '7' }),
      },
      ['shell/webpack.config.js:2 shared-dependency-candidate'],
    ],
    'a circle': [
      { [SHOP]: shop(REACT, '', ["remotes: ['shell@/remoteEntry.js']"]) },
      ['shell/webpack.config.js:4 circular-dependency'],
    ],
  };
  for (const [fault, [changes, expected]] of Object.entries(faults)) {
    it(`find ${fault}`, () => expect(brief(check(changes).findings)).toEqual(expected));
  }

  const unused = { [SHOP]: shop(REACT, ", './Old': './Old'") };
  const doubts = {
    'no lock file': [{ 'shop/package-lock.json': '' }, 'react-version-drift'],
    'computed sharing': [{ [SHOP]: shop('shareAll()') }, 'missing-shared'],
    'a spread that may replace a setting': [{ [SHOP]: shop('{ react: {}, ...more }') }, 'shared-config-mismatch'],
    'an entry that is deleted': [
      { [SHOP]: `const shared = { react: {} }; delete shared.react; ${shop('shared')}` },
      'missing-shared',
    ],
    'a computed module': [{ ...unused, 'shell/src/b.js': 'loadRemote(`store/${page}`);' }, 'orphan-expose'],
    'computed exposes': [
      { [SHOP]: shop(REACT, ', ...pages()'), 'shell/src/b.js': "import 'store/Till';" },
      'missing-expose',
    ],
    'a host whose config is not read': [{ ...unused, 'blog/page.js': "import 'shop/Old';" }, 'orphan-expose'],
    '--host': [unused, 'orphan-expose', '--host', '@acme/shell'],
    'no host at all': [{ 'shell/webpack.config.js': '' }, 'orphan-expose'],
  };
  for (const [doubt, [changes, expected, ...args]] of Object.entries(doubts)) {
    it(`say "unknown" with ${doubt}`, () => {
      const { findings, unknown } = check(changes, ...args);
      expect([findings, unknown.map((remark) => remark.check)]).toEqual([[], [expected]]);
    });
  }

  const locks = {
    'npm 1': {
      'shop/package-lock.json': '{ "lockfileVersion": 1, "dependencies": { "react": { "version": "18.0.0" } } }',
    },
    'npm workspaces': {
      'package-lock.json':
        '{ "packages": { "node_modules/react": { "version": "18.3.1" }, "shop/node_modules/react": { "version": "18.0.0" } } }',
    },
    'pnpm 5': { 'shop/pnpm-lock.yaml': 'lockfileVersion: 5.4\ndependencies:\n  react: 18.0.0_a@1.0.0\n' },
    'pnpm 9': {
      'pnpm-lock.yaml':
        "lockfileVersion: '9.0'\nimporters:\n  shop:\n    dependencies:\n      react:\n        specifier: ^18.0.0\n        version: 18.0.0(a@1.0.0)\n",
    },
    'Yarn classic': {
      'yarn.lock':
        '# yarn lockfile v1\r\n\r\nreact@^17.0.0:\r\n  version "17.0.2"\r\n\r\n"react@>=16", react@^18.0.0:\r\n  version "18.0.0"\r\n',
    },
    'Yarn Berry': {
      'yarn.lock':
        '__metadata:\n  version: 8\n\n"react@npm:>=16, react@npm:^18.0.0":\n  version: 18.0.0\n  linkType: hard\n',
    },
  };
  for (const [format, files] of Object.entries(locks)) {
    it(`read the lock file of ${format}`, () => {
      const { findings } = check({ 'shop/package-lock.json': '', ...files });
      expect(findings.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
        'low "shop" has React 18.0.0, but its host "shell" has 18.3.1. Install the same version in both.',
      ]);
    });
  }

  const OPTIONS = "{ name: 'shop', exposes: { './Cart': './Cart' }, shared: { ...dependencies } }";
  const DEPENDENCIES = "import { dependencies } from './package.json';";
  const configs = {
    rspack: {
      'shop/rspack.config.ts': `${DEPENDENCIES} export default (env: Env) => ({ plugins: [new ModuleFederationPlugin(${OPTIONS})] });`,
    },
    "Vue's CLI, with the plugin taken from its container": {
      'shop/vue.config.js': `${DEPENDENCIES} const ModuleFederationPlugin = require('webpack').container.ModuleFederationPlugin;
        module.exports = { configureWebpack: { plugins: [new ModuleFederationPlugin(${OPTIONS})] } };`,
    },
    'Vite, as a function': {
      'shop/vite.config.mts': `${DEPENDENCIES} import { federation as mf } from '@module-federation/vite';
        export default defineConfig(({ mode }) => ({ plugins: [mf({ ...${OPTIONS}, ...(mode ? { dts: false } : {}) })] }));`,
    },
    'Vite, with options from a function': {
      'shop/vite.config.js': `${DEPENDENCIES} const { federation } = require('@module-federation/vite');
        const options = () => (${OPTIONS}); module.exports = { plugins: [federation(options())] };`,
    },
    "rsbuild's option": {
      'shop/rsbuild.config.mjs': `${DEPENDENCIES} export default defineConfig({ moduleFederation: { options: ${OPTIONS} } });`,
    },
    "rsbuild's plugin, with options from another file": {
      'shop/rsbuild.config.ts':
        "import options from './module-federation.config'; export default { plugins: [pluginModuleFederation(options)] };",
      'shop/module-federation.config.ts': `${DEPENDENCIES} export default createModuleFederationConfig(${OPTIONS});`,
    },
  };
  for (const [kind, files] of Object.entries(configs)) {
    it(`read the config of ${kind}`, () => {
      expect(check({ [SHOP]: '', ...files }).findings.map(({ message }) => message)).toEqual([
        'react is a singleton in "shell" but not in "shop". Set singleton: true in both.',
      ]);
    });
  }

  const messages = (remarks) => remarks.map(({ message }) => message);
  const vite = (plugin, options, more = '') =>
    `import ${plugin}; export default defineConfig({ plugins: [federation({ ${options} })], ${more} });`;
  const ORIGINJS = "federation from '@originjs/vite-plugin-federation'";
  const viteHosts = {
    'an object': ["{ federation } from '@module-federation/vite'", "{ store: { name: 'shop', entry: url } }"],
    'a URL with its port': [ORIGINJS, "{ store: 'http://localhost:5001/assets/remoteEntry.js' }"],
    'a list of objects': [ORIGINJS, "[{ store: { external: `http://${host}:5001/remoteEntry.js`, from: 'vite' } }]"],
  };
  for (const [form, [plugin, remotes]] of Object.entries(viteHosts)) {
    it(`follow a Vite host to a remote that is given as ${form}, and name the nearest module`, () => {
      const { findings, unknown } = check({
        'shell/webpack.config.js': '',
        'shell/vite.config.ts': vite(plugin, `name: 'shell', remotes: ${remotes}, shared: ${REACT}`),
        'shell/src/b.js': "import Cart from 'store/Crat';",
        [SHOP]: '',
        'shop/vite.config.ts': vite(
          ORIGINJS,
          "name: 'shop', exposes: { './Cart': './Cart' }, shared: ['react']",
          'preview: { port: 5001 }',
        ),
      });
      expect([messages(findings), unknown]).toEqual([['"shop" does not expose ./Crat. Did you mean store/Cart?'], []]);
    });
  }

  describe('where two apps have one name', () => {
    const withTwin = (folder, url, changes) =>
      check({
        'shell/webpack.config.js': shell().replace('${url}', url),
        [`${folder}/package.json`]: JSON.stringify({
          dependencies: { react: '17.0.2' },
          scripts: { start: 'webpack serve --port 3002' },
        }),
        [`${folder}/webpack.config.js`]: shop(),
        ...changes,
      });
    const DRIFT = '"shop" (old) has React 17.0.2, but its host "shell" has 18.3.1. Install the same version in both.';

    it('tell them apart by the port or the path of the URL', () => {
      for (const url of ['http://localhost:3002', '/apps/old']) {
        const { findings, unknown } = withTwin('old', url);
        expect([messages(findings), unknown]).toEqual([[DRIFT], []]);
      }
    });

    it('take the one nearer to the host', () => {
      const moved = Object.entries(HEALTHY).flatMap(([file, text]) => [
        [file, ''],
        [`new/${file}`, text],
      ]);
      const { findings, unknown } = withTwin('old', '', Object.fromEntries(moved));
      expect([findings, unknown]).toEqual([[], []]);
    });

    it('say so if nothing tells which, and compare with each', () => {
      const { findings, unknown } = withTwin('old', '');
      expect(findings).toEqual([]);
      expect(messages(unknown)).toEqual([
        `If "store" means "shop" (old): ${DRIFT}`,
        jasmine.stringContaining('"store" may mean "shop" (old) or "shop" (shop)'),
      ]);
    });

    it('find what is wrong whichever is meant', () => {
      const changes = { 'shop/package-lock.json': npmLock('17.0.2'), 'shell/src/b.js': "import 'store/Till';" };
      expect(brief(withTwin('old', '', changes).findings)).toEqual([
        'old/webpack.config.js:2 react-version-drift',
        'shell/src/b.js:1 missing-expose',
        `${SHOP}:2 react-version-drift`,
      ]);
    });
  });

  it('compare a --host that has no config with every remote, and refuse one that is not there', () => {
    const changes = { 'shell/webpack.config.js': '', 'shop/package-lock.json': npmLock('17.0.2') };
    expect([brief(check(changes).findings), brief(check(changes, '--host', 'shell').findings)]).toEqual([
      [],
      [`${SHOP}:2 react-version-drift`],
    ]);
    expect(check({}, '--host', 'absent').status).toBe(2);
  });
});
