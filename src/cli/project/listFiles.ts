import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { reasonOf } from '../UsageError.js';
import { decodeText } from './decodeText.js';

const NEVER = new Set(['node_modules', 'bower_components', '.git', '.hg', '.svn', '.yarn']);

interface Rules {
  folder: string;
  patterns: Ignore;
}

function rulesIn(folder: string): Rules[] {
  try {
    return [{ folder, patterns: ignore().add(decodeText(fs.readFileSync(path.join(folder, '.gitignore')))) }];
  } catch {
    return [];
  }
}

/** The deepest .gitignore that has an opinion decides. */
function isIgnored(rules: Rules[], file: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const relative = path.relative(folder, file).replaceAll(path.sep, '/') + (isFolder ? '/' : '');
    const { ignored, unignored } = ignore.isPathValid(relative)
      ? patterns.test(relative)
      : { ignored: false, unignored: false };
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules of the repository around a folder. None, if they ignore the folder itself: it was asked for by name. */
function rulesAbove(start: string): Rules[] {
  const rules: Rules[] = [];
  for (let folder = start; !fs.existsSync(path.join(folder, '.git'));) {
    if (folder === path.dirname(folder)) return [];
    folder = path.dirname(folder);
    rules.unshift(...rulesIn(folder));
  }
  return isIgnored(rules, start, true) ? [] : rules;
}

/** The absolute paths of all files below the folders, each once, less those that git ignores. */
export function listFiles(folders: string[], onSkip: (file: string, reason: string) => void): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  // Links come last, so that a file is known by its own path where it has one.
  const links: [string, Rules[]][] = [];

  function visit(file: string, real: string, kind: fs.Dirent | fs.Stats, rules: Rules[]): void {
    if (seen.has(real)) return;
    seen.add(real);
    if (kind.isFile()) files.push(file);
    if (!kind.isDirectory()) return;
    const inner = [...rules, ...rulesIn(file)];
    try {
      for (const entry of fs.readdirSync(file, { withFileTypes: true })) {
        const child = path.join(file, entry.name);
        if (NEVER.has(entry.name) || isIgnored(inner, child, entry.isDirectory())) continue;
        if (entry.isSymbolicLink()) links.push([child, inner]);
        else visit(child, path.join(real, entry.name), entry, inner);
      }
    } catch (error) {
      onSkip(file, reasonOf(error));
    }
  }

  const realRoots = folders.map((folder) => fs.realpathSync(folder));
  folders.forEach((folder, index) => visit(folder, realRoots[index], fs.statSync(folder), rulesAbove(folder)));
  for (const [link, rules] of links) {
    try {
      const real = fs.realpathSync(link);
      // A link to a folder above would bring in all its neighbours.
      const leadsUp = realRoots.some((root) => !path.relative(real, root).startsWith('..'));
      if (!leadsUp && !real.split(path.sep).includes('node_modules')) visit(link, real, fs.statSync(real), rules);
    } catch {
      // The link leads nowhere, or to itself.
    }
  }
  return files.sort();
}
