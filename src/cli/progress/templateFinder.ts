import path from 'node:path';
import { append } from '../append.js';
import type { Inventory } from '../inventory/Inventory.js';
import type { Template } from '../inventory/template.js';
import { TEMPLATE_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import { sharedStart } from './sharedStart.js';

/** Returns a function that finds the template or the file behind a URL. The server's root is unknown, so the ends of paths are compared. */
export function templateFinder(
  project: Project,
  inventory: Inventory,
): (url: string, from: string) => Template | string | undefined {
  const byEnding = new Map<string, string[]>();
  /** The same, less the extensions, which a function or a server may add. */
  const byStem = new Map<string, string[]>();
  for (const file of inventory.templateFiles) {
    const parts = file.split('/');
    const stem = parts.at(-1)!.split('.')[0];
    parts.forEach((_, index) => {
      append(byEnding, parts.slice(index).join('/'), file);
      append(byStem, [...parts.slice(index, -1), stem].join('/'), file);
    });
  }
  return (url, from) => {
    const cached = inventory.templatesById.get(url);
    if (cached) return cached;
    const parts = url
      .replace(/[?#].*/, '')
      .split('/')
      .filter((part) => !/^\.*$/.test(part));
    const beside = path.posix.join(path.posix.dirname(from), url);
    const candidates =
      project.has(beside) && TEMPLATE_FILE.test(beside)
        ? [beside]
        : parts.map((_, index) => byEnding.get(parts.slice(index).join('/'))).find(Boolean);
    const named = byStem.get(parts.join('/'));
    if (!candidates && named?.length === 1) return named[0];
    // Of several files with that ending, the one nearest to the script.
    const nearness = (file: string): number => sharedStart(file.split('/'), from.split('/'));
    return candidates?.reduce((best, other) => (nearness(other) > nearness(best) ? other : best));
  };
}
