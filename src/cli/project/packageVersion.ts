import path from 'node:path';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import semver from 'semver';
import type { Place } from '../Report.js';
import { foldersAbove } from './foldersAbove.js';
import { lockReader } from './lockFiles.js';
import type { Project } from './Project.js';

export interface PackageVersion {
  /** Exact where a lock file has it. Otherwise what the manifest asks for: a range, or even a tag or URL. */
  version: string;
  /** The manifest's line that lists the package. */
  place: Place;
}

/** What is installed comes before what a library merely accepts. */
const KINDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

function listing(project: Project, file: string, name: string): PackageVersion | undefined {
  const text = (project.has(file) && project.text(file)) || '';
  const tree = text.includes(name) ? parseTree(text) : undefined;
  const node = tree && KINDS.map((kind) => findNodeAtLocation(tree, [kind, name])).find(Boolean);
  if (node?.type !== 'string') return undefined;
  return { version: node.value as string, place: { file, line: text.slice(0, node.offset).split('\n').length } };
}

type Finder = (folder: string, name: string) => PackageVersion | undefined;

function versionFinder(project: Project): Finder {
  const lockedVersion = lockReader(project);
  const known = new Map<string, PackageVersion | undefined>();

  function read(folder: string, name: string): PackageVersion | undefined {
    const npm = listing(project, path.posix.join(folder, 'package.json'), name);
    if (npm) {
      // After `npm:@preact/compat`, the locked version is that of another package.
      const isOther = npm.version.startsWith('npm:') && !npm.version.startsWith(`npm:${name}@`);
      return isOther ? npm : { ...npm, version: lockedVersion(folder, name, npm.version) ?? npm.version };
    }
    const bower = listing(project, path.posix.join(folder, 'bower.json'), name);
    // Bower may name the source first, as in `components/jquery#~2.1`.
    return bower && { ...bower, version: bower.version.replace(/.*#/, '') };
  }

  return (folder, name) => {
    const key = `${folder}\n${name}`;
    if (!known.has(key)) known.set(key, read(folder, name));
    return known.get(key);
  };
}

const finders = new WeakMap<Project, Finder>();

/** The version of a package that applies to a file, by the nearest package.json or bower.json that lists it. */
export function packageVersion(project: Project, file: string, name: string): PackageVersion | undefined {
  if (!finders.has(project)) finders.set(project, versionFinder(project));
  const find = finders.get(project)!;
  return foldersAbove(file)
    .map((folder) => find(folder, name))
    .find(Boolean);
}

/** Nightly builds are numbered `0.0.0-…`, which says nothing of their age. */
const isTelling = (version: string): boolean => semver.validRange(version) !== null && !/\b0\.0\.0-/.test(version);

/** Whether all that a version or range allows is below `limit`, such as `3.5.0`. */
export function isBelow(version: string, limit: string): boolean {
  const least = isTelling(version) && semver.minVersion(version);
  const first = `${semver.coerce(limit)!.version}-0`;
  return !!least && semver.lt(least, first) && !semver.intersects(version, `>=${first}`, { includePrerelease: true });
}

/** Whether all that a version or range allows is `limit` or later. Its release candidates count. */
export function isAtLeast(version: string, limit: string): boolean {
  const least = isTelling(version) && semver.minVersion(version);
  return !!least && semver.gte(least, `${semver.coerce(limit)!.version}-0`);
}
