import path from 'node:path';
import semver from 'semver';
import { parse as parseYaml } from 'yaml';
import { foldersAbove } from './foldersAbove.js';
import type { Project } from './Project.js';

const MAX_MEGABYTES = 50;

type Tree = { [key: string]: Tree | undefined };

/** Gives the version that a lock file has for a package of the app in `folder`, which is relative to it. */
type Lock = (folder: string, name: string, range: string) => unknown;

function npmLock(text: string): Lock {
  const { packages, dependencies } = JSON.parse(text) as Tree;
  return (folder, name) =>
    packages
      ? foldersAbove(`${folder}/package.json`)
          .map((each) => packages[path.posix.join(each, 'node_modules', name)]?.version)
          .find(Boolean)
      : folder === '.' && dependencies?.[name]?.version;
}

function pnpmLock(text: string): Lock {
  const lock = parseYaml(text, { uniqueKeys: false }) as Tree;
  return (folder, name) => {
    const app = lock.importers?.[folder] ?? (folder === '.' ? lock : undefined);
    const entry = app?.dependencies?.[name] ?? app?.devDependencies?.[name] ?? app?.optionalDependencies?.[name];
    // Peers follow the version, as in `18.3.1(react@18.3.1)` or `18.3.1_react@18.3.1`.
    return entry && String(entry.version ?? entry).split(/[(_]/)[0];
  };
}

/** Yarn's two formats both have an unindented list of requests, with the version among the lines below. */
function yarnLock(text: string): Lock {
  const versions = new Map<string, string>();
  for (const [, requests, version] of text.matchAll(/^(\S.*):\n(?: .*\n)*? {2}version:? "?([^"\s]+)/gm)) {
    for (const request of requests.replaceAll('"', '').split(', '))
      versions.set(request.replace('@npm:', '@'), version);
  }
  return (_folder, name, range) => versions.get(`${name}@${range}`);
}

const FORMATS = {
  'package-lock.json': npmLock,
  'npm-shrinkwrap.json': npmLock,
  'pnpm-lock.yaml': pnpmLock,
  'yarn.lock': yarnLock,
};

/** Returns a function that gives the locked version of a dependency of the package.json in `home`. */
export function lockReader(project: Project): (home: string, name: string, range: string) => string | undefined {
  const locks = new Map<string, Lock | undefined>();

  function open(file: string, parse: (text: string) => Lock): Lock | undefined {
    try {
      if (!locks.has(file)) locks.set(file, undefined).set(file, parse(project.text(file, MAX_MEGABYTES) ?? ''));
    } catch (error) {
      project.skip(file, error);
    }
    return locks.get(file);
  }

  return (home, name, range) => {
    for (const folder of foldersAbove(`${home}/package.json`)) {
      const versions = Object.entries(FORMATS).flatMap(([base, parse]) => {
        const file = path.posix.join(folder, base);
        const version = project.has(file) && open(file, parse)?.(path.posix.relative(folder, home) || '.', name, range);
        return semver.valid(version as string) ?? [];
      });
      // Where two lock files disagree, nobody can tell which is in use.
      if (versions.length) return new Set(versions).size === 1 ? versions[0] : undefined;
    }
    return undefined;
  };
}
