const path = require('node:path');
const { root } = require('../../scripts/run');
const { bundle } = require('../support/bundle');
const { useRemoteServer } = require('./useRemoteServer');

const folderOf = (react) => path.join(root, `node_modules/react${react === 19 ? '' : react}`);

/** A remote that gets `react` from its host, but has the JSX runtime of another major inside. */
const withOwnRuntime = (react, mode) =>
  bundle(path.join(__dirname, 'sources/Widget.jsx'), react, {
    format: 'cjs',
    jsx: 'automatic',
    tsconfigRaw: {},
    alias: {},
    define: { 'process.env.NODE_ENV': `"${mode}"` },
    plugins: [
      {
        name: 'own runtime',
        setup: (build) =>
          build.onResolve({ filter: /^react(\/jsx-runtime)?$/ }, ({ path: id }) =>
            id === 'react' ? { external: true } : { path: path.join(folderOf(react), 'jsx-runtime.js') },
          ),
      },
    ],
  });

const withOwnReact = (react) =>
  bundle(path.join(__dirname, 'sources/Widget.jsx'), react, { format: 'cjs', jsx: 'automatic', tsconfigRaw: {} });

for (const [host, other] of [
  [19, 18],
  [18, 19],
]) {
  describe(`a remote built for React ${other}, in a host on ${host},`, () => {
    const remote = useRemoteServer(host);
    const BUILDS = {
      'its production JSX runtime': () => withOwnRuntime(other, 'production'),
      'its development JSX runtime': () => withOwnRuntime(other, 'development'),
      'a whole React': () => withOwnReact(other),
    };
    for (const [inside, build] of Object.entries(BUILDS)) {
      it(`is told of the clash where it has ${inside} inside`, async () => {
        remote.browser.allow(/./);
        const page = await remote.open();
        await remote.show(page, 'commonjs', await build());
        expect(await page.getAttribute('a', 'title')).toMatch(
          `another React than the page's ${host}\\..*share react/jsx-runtime`,
        );
      });
    }
  });
}
