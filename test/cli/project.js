const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { format } = require('node:util');
const vm = require('node:vm');
const { bundleCli } = require('../../scripts/bundleCli');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ngreact-doctor-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

let bundle;

/** The command, bundled from the source as it is now. */
function bundled() {
  const file = path.join(scratch, 'cli.js');
  if (!bundle) {
    bundleCli(scratch);
    const source = fs.readFileSync(file, 'utf8').replace(/^#!.*/, '');
    bundle = { file, run: vm.compileFunction(source, ['require', 'process', 'console'], { filename: file }) };
  }
  return bundle;
}

/** Runs the command as a process of its own, in a folder. */
const commandIn = (cwd, ...args) => spawnSync(process.execPath, [bundled().file, ...args], { cwd, encoding: 'utf8' });

/** Runs the command in this process, anew from its first line. Starting Node would be most of a spec's time. */
function command(...args) {
  const { file, run } = bundled();
  const output = { stdout: '', stderr: '' };
  const printTo =
    (stream) =>
    (...parts) =>
      (output[stream] += `${format(...parts)}\n`);
  const own = { argv: [process.execPath, file, ...args], exitCode: 0, stdout: {}, env: process.env, cwd: process.cwd };
  run(require, own, { log: printTo('stdout'), error: printTo('stderr') });
  return { status: own.exitCode, ...output };
}

function json(...args) {
  const { status, stdout, stderr } = command(...args, '--format', 'json');
  return { status, stderr, ...(stdout && JSON.parse(stdout)) };
}

/** Writes the files, each text or bytes, into a new folder. Its name has a space, as users' folders do. */
function makeProject(files) {
  const folder = fs.mkdtempSync(path.join(scratch, 'my app '));
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), content);
  }
  return folder;
}

module.exports = {
  command,
  commandIn,
  makeProject,
  doctor: (folder, ...args) => json('doctor', folder, ...args),
  progress: (folder, ...args) => json('progress', folder, ...args),
};
