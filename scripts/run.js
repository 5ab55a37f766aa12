const { exec, spawnSync } = require('node:child_process');
const path = require('node:path');

const root = path.join(__dirname, '..');

/** Commands run in the checkout, with its installed tools on the PATH. */
function settings(env) {
  const PATH = [path.join(root, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
  return { cwd: root, env: { ...process.env, PATH, ...env } };
}

/** Runs a command, and ends the process if it fails. */
function mustRun(command, env) {
  if (spawnSync(command, { ...settings(env), shell: true, stdio: 'inherit' }).status !== 0) process.exit(1);
}

/** Runs a command, and resolves to whether it passed and what it printed. */
const capture = (command, env) =>
  new Promise((resolve) => {
    exec(command, { ...settings(env), maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ passed: !error, output: stdout + stderr }),
    );
  });

module.exports = { root, capture, mustRun };
