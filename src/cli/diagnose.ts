import type { Call } from './arguments.js';
import type { Config } from './config.js';
import { coverageOf, type Coverage } from './coverage.js';
import { checkFederation } from './federation/checkFederation.js';
import { takeInventory } from './inventory/takeInventory.js';
import { checkIslands } from './islands/checkIslands.js';
import { DuplicateChecker } from './islands/duplicates/DuplicateChecker.js';
import { IslandFacts } from './islands/IslandFacts.js';
import { Modules } from './islands/modules/Modules.js';
import type { Project } from './project/Project.js';
import { checksOf, FEDERATION_CHECKS, ISLAND_CHECKS, Report, type Finding, type Remark } from './Report.js';
import { checkReactAge } from './swap/checkReactAge.js';
import { RouterChecker } from './swap/RouterChecker.js';
import { swapChecker } from './swap/swapChecker.js';

export interface Diagnosis extends Coverage {
  findings: Finding[];
  unknown: Remark[];
  /** What works today, and will not on React 19. */
  upgrade: Remark[];
  /** How many findings the config has taken out. */
  ignored: number;
}

const byPlace = (a: Remark, b: Remark): number =>
  a.file.localeCompare(b.file, 'en') || a.line - b.line || a.check.localeCompare(b.check, 'en');

/** Runs the checks that the call asks for. */
export function diagnose(project: Project, config: Config, { checks, hosts }: Call): Diagnosis {
  const { isIgnored } = config;
  const report = new Report(checks);
  const modules = new Modules();
  const facts =
    report.wants(...checksOf(ISLAND_CHECKS).filter((check) => check !== 'duplicate-tag')) && new IslandFacts();
  const duplicates = report.wants('duplicate-tag') && new DuplicateChecker(project, modules);
  const router = report.wants('old-ui-router') && new RouterChecker(project);
  const readers = [
    facts,
    duplicates,
    router,
    report.wants('misspelt-tag', 'duplicate-tag') && modules,
    report.wants('removed-in-react-19') && { onScript: swapChecker(project, report) },
  ].filter((reader) => !!reader);
  const inventory = takeInventory(project, readers.length > 0 ? project.files : [], config, readers);
  if (facts) checkIslands(project, inventory, facts, modules, report);
  if (duplicates) duplicates.report(inventory, report);
  if (router) router.report(report);
  if (report.wants('old-react')) checkReactAge(project, report);
  if (report.wants(...checksOf(FEDERATION_CHECKS))) checkFederation(project, hosts, report);
  // A host's mistake is found once for each of its remotes.
  const once = <Item>(items: Item[]): Item[] => [
    ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
  ];
  const asked = <Item extends Remark>(items: Item[]): Item[] =>
    once(items)
      .filter(({ check }) => report.wants(check))
      .sort(byPlace);
  const all = asked(report.findings);
  const findings = all.filter((finding) => !isIgnored(finding));
  return {
    findings,
    unknown: asked(report.unknown).filter((remark) => !isIgnored(remark)),
    upgrade: asked(report.upgrade).filter((remark) => !isIgnored(remark)),
    ignored: all.length - findings.length,
    ...coverageOf(project, inventory),
  };
}
