const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { bundleCli } = require('../../scripts/bundleCli');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ngreact-doctor-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

let isBuilt = false;

/** Runs the command in a folder, bundled from the source as it is now. */
function commandIn(cwd, ...args) {
  if (!isBuilt) bundleCli(scratch);
  isBuilt = true;
  return spawnSync(process.execPath, [path.join(scratch, 'cli.js'), ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

const command = (...args) => commandIn(undefined, ...args);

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
