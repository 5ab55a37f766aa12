// Builds dist/client, through which the modules get `react-dom/client`, or `react-dom` before React 18.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { root } = require('./run');

const folder = path.join(root, 'dist/client');

const MANIFEST = { type: 'commonjs', sideEffects: false, browserify: { transform: ['./browserifyTransform.js'] } };

/**
 * Writes the folder, and points the modules in `compiled` at it instead of client.cjs. Create React App and
 * the configs that follow it would emit a file of that extension as an asset.
 */
exports.buildClient = (compiled) => {
  fs.cpSync(path.join(__dirname, 'client'), folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(MANIFEST));
  esbuild.buildSync({
    entryPoints: [path.join(root, 'src/core/react/client.cts')],
    outfile: path.join(folder, 'optional.js'),
    tsconfigRaw: {},
    target: 'es2017',
  });

  for (const name of fs.readdirSync(compiled, { recursive: true })) {
    const file = path.join(compiled, name);
    if (/\.cjs(\.map)?$/.test(name)) fs.rmSync(file);
    if (!name.endsWith('.js')) continue;
    const client = path.relative(path.join(root, 'dist/esm', name, '..'), path.join(folder, 'index.js'));
    const code = fs.readFileSync(file, 'utf8');
    fs.writeFileSync(file, code.replace(/(?<=from ')[\w./]+\/client\.cjs/, client.replaceAll(path.sep, '/')));
  }
};
