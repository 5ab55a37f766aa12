import path from 'node:path';
import type { Config } from '../config.js';
import { coverageOf, type Coverage } from '../coverage.js';
import { jsxLines } from '../inventory/jsxLines.js';
import { takeInventory, templatesOf } from '../inventory/takeInventory.js';
import { TEST_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import { listServices, type Services } from '../services/listServices.js';
import { ServiceReader } from '../services/ServiceReader.js';
import { listComponents, total, type Entry, type Remaining } from './components.js';
import { Markups } from './Markups.js';
import { PageLister, rankBlockers, type Blocker, type Page } from './pages.js';

/** Lines of markup: JSX for React, and templates for AngularJS. */
export interface Lines {
  react: number;
  angularjs: number;
}

export interface Progress extends Coverage, Services {
  react: Entry[];
  angularjs: Remaining[];
  pages: Page[];
  blockers: Blocker[];
  lines: Lines;
  /** The lines of the files that are directly in each folder. */
  folders: (Lines & { folder: string })[];
}

/** How far the migration is, and what to do next. Tests are no part of the app. */
export function measureProgress(project: Project, config: Config): Progress {
  const byFolder = new Map<string, Lines>();
  const count = (file: string, framework: keyof Lines, lines: number): void => {
    const folder = path.posix.dirname(file);
    const known = byFolder.get(folder) ?? { react: 0, angularjs: 0 };
    if (lines > 0) byFolder.set(folder, { ...known, [framework]: known[framework] + lines });
  };

  const files = project.files.filter((file) => !TEST_FILE.test(file));
  const serviceReader = new ServiceReader();
  const inventory = takeInventory(project, files, config, [
    { onScript: (script) => count(script.file, 'react', jsxLines(script)) },
    serviceReader,
  ]);
  const markups = new Markups(project, inventory);
  for (const template of templatesOf(project, inventory)) markups.of(template);
  const components = listComponents(inventory, markups);
  const lister = new PageLister(inventory, markups, components);
  const pages = lister.list();

  // A server's mails and plain pages are templates too, but not AngularJS's.
  for (const markup of markups.all) {
    const isAngular =
      lister.shown.has(markup) || markup.hasNgAttributes || markup.uses.some(({ asElement }) => asElement);
    if (isAngular) count(markup.file, 'angularjs', markup.lines);
  }
  const folders = [...byFolder]
    .map(([folder, lines]) => ({ folder, ...lines }))
    .sort((a, b) => a.folder.localeCompare(b.folder, 'en'));
  return {
    react: components.react,
    angularjs: components.angularjs,
    pages,
    blockers: rankBlockers(pages, components),
    ...listServices(serviceReader, project, inventory, markups),
    lines: { react: total(folders, ({ react }) => react), angularjs: total(folders, ({ angularjs }) => angularjs) },
    folders,
    ...coverageOf(project, inventory),
  };
}
