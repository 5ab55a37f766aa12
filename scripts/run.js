const { spawnSync } = require('node:child_process');
const path = require('node:path');

const root = path.join(__dirname, '..');

/** Runs a command in the checkout with its installed tools on the PATH, and returns whether it passed. */
function run(command, env = {}) {
  const PATH = [path.join(root, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
  return (
    spawnSync(command, { cwd: root, shell: true, stdio: 'inherit', env: { ...process.env, PATH, ...env } }).status === 0
  );
}

/** Like `run`, but ends the process if the command fails. */
function mustRun(command, env) {
  if (!run(command, env)) process.exit(1);
}

module.exports = { root, run, mustRun };
