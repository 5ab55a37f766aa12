import type { Call } from './arguments.js';
import type { Config } from './config.js';
import { coverageOf, type Coverage } from './coverage.js';
import { checkFederation } from './federation/checkFederation.js';
import { takeInventory } from './inventory/takeInventory.js';
import { checkIslands } from './islands/checkIslands.js';
import type { Project } from './project/Project.js';
import { FEDERATION_CHECKS, ISLAND_CHECKS, Report, type Finding, type Remark } from './Report.js';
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
  const report = new Report();
  const inventory = takeInventory(project, project.files, config, [{ onScript: swapChecker(project, report) }]);
  if (checks.some((check) => check in ISLAND_CHECKS)) checkIslands(project, inventory, report);
  if (checks.some((check) => check in FEDERATION_CHECKS)) checkFederation(project, hosts, report);
  // A host's mistake is found once for each of its remotes.
  const once = <Item>(items: Item[]): Item[] => [
    ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
  ];
  const asked = <Item extends Remark>(items: Item[]): Item[] =>
    once(items)
      .filter(({ check }) => checks.includes(check))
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
