import type { Project } from '../project/Project.js';
import type { App } from './App.js';
import { appFiles, seemingImports } from './appFiles.js';
import { REACT } from './checkSharing.js';
import { isBundlerFile } from './findOptions.js';

const TOOL =
  /^(@(vitejs|originjs|rollup|rspack|rsbuild|babel)\/|(vite|rollup|webpack|babel|eslint|unplugin)($|-)|(cross-env|serve|typescript|rimraf|concurrently|react-scripts)$)|-(loader|webpack-plugin)$/;

const packageOf = (id: string): string => id.split('/', id.startsWith('@') ? 2 : 1).join('/');

/** Takes the packages that never reach the page out of an app's dependencies: tools, and those that it does not import. */
export function dropUnbundled(project: Project, app: App, apps: App[]): void {
  const sources = appFiles(project, app, apps).filter((file) => !isBundlerFile(file));
  const imported = new Set(sources.flatMap((file) => seemingImports(project, file).map(packageOf)));
  // JSX needs React without an import.
  const others = Object.keys(app.dependencies).filter((name) => !REACT.includes(name));
  // An app that imports none of them has its code elsewhere, or gets them in another way.
  const isTelling = others.some((name) => imported.has(name));
  for (const name of others) {
    if (!imported.has(name) && (isTelling || TOOL.test(name))) delete app.dependencies[name];
  }
}
