import path from 'node:path';
import type { Config } from '../config.js';
import { coverageOf, type Coverage } from '../coverage.js';
import type { Inventory } from '../inventory/Inventory.js';
import { jsxLines } from '../inventory/jsxLines.js';
import { PageReader } from '../inventory/PageReader.js';
import { takeInventory, templatesOf } from '../inventory/takeInventory.js';
import { TEST_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Place } from '../Report.js';
import { listServices, type Services } from '../services/listServices.js';
import { ServiceReader } from '../services/ServiceReader.js';
import { ComponentReader } from './ComponentReader.js';
import { listComponents, total, type Entry, type Remaining } from './components.js';
import { definedPages } from './definedPages.js';
import { incompleteCounts, type Incomplete } from './incompleteCounts.js';
import { Markups } from './Markups.js';
import { PageLister, rankBlockers, type Blocker, type Page } from './pages.js';

/** Lines of markup: JSX for React, and templates for AngularJS. */
export interface Lines {
  react: number;
  angularjs: number;
}

/** An AngularJS component that `replaceComponent` has taken over, and that still has more than its bindings. */
export interface Original extends Place {
  name: string;
  /** Why it may still be shown. Without a reason, it is ready to delete. */
  keptFor?: string;
}

export interface Progress extends Coverage, Services {
  react: Entry[];
  angularjs: Remaining[];
  originals: Original[];
  pages: Page[];
  blockers: Blocker[];
  lines: Lines;
  /** The lines of the files that are directly in each folder. */
  folders: (Lines & { folder: string })[];
  /** How many templates have AngularJS of their own, apart from what their islands are given. */
  liveTemplates: number;
  incomplete: Incomplete;
}

const originalsIn = ({ directives }: Inventory, reader: ComponentReader): Original[] =>
  [...directives.values()]
    .flat()
    .flatMap((each) => (each.kind === 'react' && each.replaces) || [])
    .filter(
      ({ original }) => original.templates.length > 0 || original.controller || reader.codeOf(original).link.lines > 0,
    )
    .map(({ original: { name, file, line }, keptFor }) => ({ name, file, line, keptFor }))
    .sort((a, b) => +!!a.keptFor - +!!b.keptFor || a.name.localeCompare(b.name, 'en'));

/** How far the migration is, and what to do next. Tests are no part of the app. */
export function measureProgress(project: Project, config: Config): Progress {
  const byFolder = new Map<string, Lines>();
  const count = (file: string, framework: keyof Lines, lines: number): void => {
    const folder = path.posix.dirname(file);
    const known = byFolder.get(folder) ?? { react: 0, angularjs: 0 };
    if (lines > 0) byFolder.set(folder, { ...known, [framework]: known[framework] + lines });
  };

  const files = project.files.filter((file) => !TEST_FILE.test(file));
  const [componentReader, pageReader, serviceReader] = [
    new ComponentReader(project),
    new PageReader(),
    new ServiceReader(),
  ];
  const inventory = takeInventory(project, files, config, [
    { onScript: (script) => count(script.file, 'react', jsxLines(script)) },
    componentReader,
    pageReader,
    serviceReader,
  ]);
  const markups = new Markups(project, inventory);
  for (const template of templatesOf(project, inventory)) markups.of(template);
  const components = listComponents(inventory, markups, componentReader);
  const lister = new PageLister(inventory, markups, components, componentReader);
  const found = [...pageReader.pages.values()];
  const pages = lister.list(definedPages(found, inventory));

  // A server's mails and plain pages are templates too, but not AngularJS's.
  const templates = markups.all.filter(
    (each) => lister.shown.has(each) || each.hasNgAttributes || each.uses.some(({ asElement }) => asElement),
  );
  for (const { file, lines } of templates) count(file, 'angularjs', lines);
  const coverage = coverageOf(project, inventory);
  const folders = [...byFolder]
    .map(([folder, lines]) => ({ folder, ...lines }))
    .sort((a, b) => a.folder.localeCompare(b.folder, 'en'));
  return {
    react: components.react,
    angularjs: components.angularjs,
    originals: originalsIn(inventory, componentReader),
    pages,
    blockers: rankBlockers(pages, components),
    ...listServices(serviceReader, project, inventory, markups, found),
    lines: { react: total(folders, ({ react }) => react), angularjs: total(folders, ({ angularjs }) => angularjs) },
    folders,
    liveTemplates: templates.filter(({ isLive }) => isLive).length,
    incomplete: incompleteCounts(project, coverage),
    ...coverage,
  };
}
