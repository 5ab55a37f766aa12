// Users' projects, made outside the checkout so that nothing in it can stand in for the package.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { root } = require('../../scripts/run');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ngreact-islands-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** `npm run` and `npx` describe their own task in these variables, which would steer a nested npm. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local|package|call))/.test(name)),
);

/** Runs a command and returns its output. If it fails, the error holds the output. */
function sh(command, cwd) {
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** A tool that the checkout has installed, quoted for a command line. */
const tool = (name) => JSON.stringify(path.join(root, 'node_modules/.bin', name));

let packed;

/** The tarball of the package as it is built now. */
function tarball() {
  packed ??= path.join(
    scratch,
    sh(`npm pack --ignore-scripts --silent --pack-destination "${scratch}"`, root).trim().split('\n').pop(),
  );
  return packed;
}

/** Makes a project, copies the folder `from` into it, and installs the given packages. */
function createProject(name, packages, from) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  if (from) fs.cpSync(from, folder, { recursive: true, filter: (file) => path.basename(file) !== 'node_modules' });
  sh(`npm install --prefer-offline --no-audit --no-fund ${packages.map((spec) => `"${spec}"`).join(' ')}`, folder);
  return folder;
}

/** A git repository with the checkout's files as they are now, committed or not. */
function gitCopy() {
  const folder = path.join(scratch, 'repository');
  for (const file of sh('git ls-files -z --cached --others --exclude-standard', root).split('\0')) {
    if (file && fs.existsSync(path.join(root, file))) fs.cpSync(path.join(root, file), path.join(folder, file));
  }
  sh('git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm copy', folder);
  return folder;
}

module.exports = { createProject, gitCopy, sh, tarball, tool };
