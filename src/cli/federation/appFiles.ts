import path from 'node:path';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { App } from './App.js';

const isIn = (file: string, folder: string): boolean => folder === '.' || file.startsWith(`${folder}/`);

/** An app's package, or the folder of its config where several apps are in one package. */
function rootOf(app: App, apps: App[]): string {
  const home = path.posix.dirname(app.config);
  const hasNeighbour = apps.some((other) => other.folder === app.folder && path.posix.dirname(other.config) !== home);
  return hasNeighbour ? home : app.folder;
}

/** Whether a file may import modules, be it one that cannot be parsed here. */
export const isSource = (file: string): boolean => SCRIPT_FILE.test(file) || /\.(vue|svelte|astro|coffee)$/.test(file);

/** An app's source files, less those of the apps inside it. */
export function appFiles(project: Project, app: App, apps: App[]): string[] {
  const root = rootOf(app, apps);
  const inner = apps.map((other) => rootOf(other, apps)).filter((other) => other !== root && isIn(other, root));
  return project.files.filter(
    (file) => isIn(file, root) && isSource(file) && !inner.some((other) => isIn(file, other)),
  );
}

/** What a file seems to import, by its text alone. It may name too much, such as an import in a comment. */
export const seemingImports = (project: Project, file: string): string[] =>
  [...(project.text(file) ?? '').matchAll(/\b(?:from|import|require|loadRemote)[\s(]{0,80}['"]([^'"\n]+)['"]/g)].map(
    ([, id]) => id,
  );
