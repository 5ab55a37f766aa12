// Tells a committed build from its source. A file is a copy only where its source is in the project too.

import path from 'node:path';
import { append } from '../append.js';
import { SCRIPT_FILE, TEMPLATE_FILE, TEST_FILE } from './fileKinds.js';
import { foldersAbove } from './foldersAbove.js';
import { Fingerprint, Origin } from './Fingerprint.js';

const PLAIN_SCRIPT = /\.[cm]?js$/i;

const HALF = 0.5;

const stemOf = (file: string): string => path.posix.basename(file).split('.')[0];

const withoutEnding = (file: string): string => file.replace(/\.\w+$/, '');

function indexBy(prints: Fingerprint[], keysOf: (print: Fingerprint) => Iterable<string>): Map<string, Fingerprint[]> {
  const index = new Map<string, Fingerprint[]>();
  for (const print of prints) for (const key of keysOf(print)) append(index, key, print);
  return index;
}

/** Whether a script looks like what a compiler made of a file of its name, such as `cart.js` of `cart.ts`. */
const isCompiledFrom = (copy: Fingerprint, source: Fingerprint): boolean =>
  !PLAIN_SCRIPT.test(source.file) &&
  stemOf(source.file) === stemOf(copy.file) &&
  (copy.origin === Origin.Generated || source.isMostlyIn(copy, HALF));

/** The scripts that a bundle is made of. None, if it is no bundle. */
function sourcesOfBundle(bundle: Fingerprint, byName: Map<string, Fingerprint[]>): Fingerprint[] {
  const isBuilt = bundle.origin >= Origin.Built;
  const sharedWith = ({ names }: Fingerprint): string[] => [...names].filter((name) => bundle.names.has(name));
  const isBefore = (other: Fingerprint): boolean =>
    other.origin < bundle.origin || (isBuilt && other.file < bundle.file) || isCompiledFrom(bundle, other);
  // A build rewrites the code, and may be older than its source. In any other file the code must be alike.
  const isAlike = (other: Fingerprint): boolean =>
    (isBuilt && other.origin < Origin.Built) || isCompiledFrom(bundle, other) || other.isMostlyIn(bundle);
  const held = [...new Set([...bundle.names].flatMap((name) => byName.get(name) ?? []))]
    .filter((other) => other.origin <= bundle.origin && sharedWith(other).length >= other.names.size * HALF)
    .filter((other) => (other.names.size < bundle.names.size || isBefore(other)) && isAlike(other));
  const covered = new Set(held.flatMap(sharedWith)).size;
  const joinsSeveral = held.every(({ names }) => names.size < covered);
  // Libraries in a bundle have names of their own, so several sources outweigh those.
  const isCovered = covered >= bundle.names.size * HALF || (isBuilt && covered > 1) || held.length > 2;
  return isCovered && (joinsSeveral || held.some(isBefore)) ? held : [];
}

/** The template files that a script of nothing but `$templateCache.put` is made of. */
function sourcesOfCache(cache: Fingerprint, byStem: Map<string, Fingerprint[]>): Fingerprint[] {
  if ([...cache.names].some((name) => !name.startsWith('module '))) return [];
  const found = cache.cachedTemplates.flatMap(
    (id) => byStem.get(stemOf(id))?.find((other) => TEMPLATE_FILE.test(other.file) && other.isMostlyIn(cache)) ?? [],
  );
  return found.length >= cache.cachedTemplates.length * HALF ? found : [];
}

/** The file that another was copied or compiled from, by their names and their likeness. */
function twinOf(copy: Fingerprint, namesakes: Fingerprint[], buildFolder?: string): Fingerprint | undefined {
  const isTemplate = TEMPLATE_FILE.test(copy.file);
  const isLike = (other: Fingerprint, share?: number): boolean =>
    other.isMostlyIn(copy, share) && (!isTemplate || copy.isMostlyIn(other, share));
  return namesakes.find((other) => {
    if (other === copy || TEMPLATE_FILE.test(other.file) !== isTemplate) return false;
    if (!isTemplate && withoutEnding(other.file) === withoutEnding(copy.file)) return isCompiledFrom(copy, other);
    if (buildFolder) return !other.file.startsWith(buildFolder) && isLike(other, HALF);
    return copy.origin >= Origin.Built && other.origin < Origin.Built && isLike(other);
  });
}

/** For each file that is built from others of the project, one of those. */
export function builtCopies(files: string[], read: (file: string) => string | undefined): Map<string, string> {
  const packages = new Set(files.filter((file) => /(^|\/)(package|bower)\.json$/.test(file)).map(path.posix.dirname));
  // A test registers mocks under the names of the real things.
  const prints = files
    .filter(
      (file) => (SCRIPT_FILE.test(file) || TEMPLATE_FILE.test(file)) && !TEST_FILE.test(file) && !/\.d\.ts$/.test(file),
    )
    .map((file) => new Fingerprint(file, read, packages));
  const readable = prints.filter(({ isVendored }) => !isVendored);
  const byName = indexBy(readable, ({ names }) => names);
  const byStem = indexBy(readable, ({ file }) => [stemOf(file)]);
  const byPath = indexBy(readable, ({ file }) => [withoutEnding(file)]);

  const copies = new Map<string, string>();
  const sources = new Set<string>();
  for (const print of prints.filter(({ file }) => PLAIN_SCRIPT.test(file))) {
    const found = [...sourcesOfBundle(print, byName), ...sourcesOfCache(print, byStem)].sort(
      (a, b) => a.origin - b.origin,
    );
    if (found.length > 0) copies.set(print.file, found[0].file);
    for (const { file } of found) sources.add(file);
  }

  // A build's folder has a bundle, and no source. Whatever in it has a twin elsewhere is a copy too.
  const own = readable.filter(({ file, names }) => !copies.has(file) && (names.size > 0 || sources.has(file)));
  const ownFolders = new Set(own.flatMap(({ file }) => foldersAbove(file)));
  const buildFolders = new Set([...copies.keys()].flatMap(foldersAbove).filter((folder) => !ownFolders.has(folder)));
  for (const print of readable) {
    const { file } = print;
    if (copies.has(file) || sources.has(file) || !(PLAIN_SCRIPT.test(file) || TEMPLATE_FILE.test(file))) continue;
    const folder = foldersAbove(file).findLast((each) => buildFolders.has(each));
    // A project may have thousands of files named index.js. One with no sign of a build can only be made of its neighbour.
    const namesakes =
      folder || print.origin >= Origin.Built ? byStem.get(stemOf(file)) : byPath.get(withoutEnding(file));
    const twin = twinOf(
      print,
      namesakes!.filter((other) => !copies.has(other.file)),
      folder && `${folder}/`,
    );
    if (twin) copies.set(file, twin.file);
  }
  for (const { file, isVendored } of prints) if (isVendored) copies.delete(file);
  return copies;
}
