import path from 'node:path';

/** A file's folder and those above it, up to the project's own. */
export function foldersAbove(file: string): string[] {
  const folder = path.posix.dirname(file);
  return folder === '.' || folder.endsWith('..') ? [folder] : [folder, ...foldersAbove(folder)];
}
