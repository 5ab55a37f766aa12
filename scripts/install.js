// Installs the development dependencies if any is missing or differs from the lock file.
const fs = require('node:fs');
const path = require('node:path');
const { mustRun, root } = require('./run');

const { packages } = require('../package-lock.json');

function installedVersion(folder) {
  const manifest = path.join(root, folder, 'package.json');
  return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, 'utf8')).version;
}

const isCurrent = Object.keys(packages[''].devDependencies)
  .map((name) => `node_modules/${name}`)
  .every((folder) => installedVersion(folder) === packages[folder].version);

if (!isCurrent) mustRun('npm ci --include=dev --ignore-scripts');
