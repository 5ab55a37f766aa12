import fs from 'node:fs';
import path from 'node:path';

function repositoryAround(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  return path.dirname(folder) === folder ? undefined : repositoryAround(path.dirname(folder));
}

/**
 * Returns a function that gives a project's file the path that a code host knows it by: from the top of its
 * repository. With no repository, that is taken to be the current folder, if the project is in it.
 */
export function checkoutPath(root: string): (file: string) => string {
  const isInside = !path.relative(process.cwd(), root).startsWith('..');
  const top = repositoryAround(root) ?? (isInside ? process.cwd() : root);
  return (file) => path.relative(top, path.join(root, file)).replaceAll(path.sep, '/');
}
