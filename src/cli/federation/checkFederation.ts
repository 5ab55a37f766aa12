import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';
import type { App, Choice, Link } from './App.js';
import { checkDuplicates, checkOrphans } from './checkExposes.js';
import { checkImports } from './checkImports.js';
import { checkNamesakes } from './checkNamesakes.js';
import { checkAgreement, checkDependencies, checkVersions } from './checkSharing.js';
import { dropUnbundled } from './dropUnbundled.js';
import { findApps } from './findApps.js';
import { findUsage } from './findUsage.js';
import { meantApps } from './meantApps.js';

function linksOf(host: App, apps: App[], choices: Choice[]): Link[] {
  const certain = choices.filter((choice) => choice.host === host && choice.apps.length === 1);
  return apps.flatMap((remote) => {
    const entry = certain.find((choice) => choice.apps[0] === remote)?.entry;
    const mayBeLoaded = host.loadsAtRunTime && remote.exposes.items.length > 0;
    return remote !== host && (entry || mayBeLoaded) ? [{ host, remote, entry }] : [];
  });
}

const isHost = ({ remotes, loadsAtRunTime }: App): boolean =>
  !!loadsAtRunTime || remotes.items.length > 0 || !remotes.isComplete;

/** The sets of apps that load one another. */
function groupsOf(apps: App[], links: Link[]): App[][] {
  const groups = new Map(apps.map((app) => [app, [app]]));
  for (const { host, remote } of links) {
    const joined = [...new Set([...groups.get(host)!, ...groups.get(remote)!])];
    for (const app of joined) groups.set(app, joined);
  }
  return [...new Set(groups.values())];
}

/** `circular-dependency`: once for each circle, at its first link. */
function checkCircles(links: Link[], report: Report): void {
  const declared = links.filter(({ entry }) => entry);
  const reported = new Set<App>();
  for (const { host, remote, entry } of declared) {
    const trails = new Map([[remote, [host, remote]]]);
    for (const [app, trail] of trails) {
      for (const next of declared)
        if (next.host === app && !trails.has(next.remote)) trails.set(next.remote, [...trail, next.remote]);
    }
    const circle = trails.get(host);
    if (!circle || circle.every((app) => reported.has(app))) continue;
    circle.forEach((app) => reported.add(app));
    const text = `These apps load each other: ${circle.map(({ name }) => name).join(' → ')}. Move what they both need into a remote of its own.`;
    report.fault('circular-dependency', entry!, text);
  }
}

/** Runs the checks of Module Federation. `hosts` are the values of `--host`. */
export function checkFederation(project: Project, hosts: string[], report: Report): void {
  const apps = findApps(project, hosts);
  if (report.wants('missing-shared', 'shared-dependency-candidate'))
    for (const app of apps) dropUnbundled(project, app, apps);
  const choices = apps.flatMap((host) =>
    host.remotes.items.map((entry) => ({ host, entry, apps: meantApps(host, entry, apps) })),
  );
  const links = apps.flatMap((app) => linksOf(app, apps, choices));
  if (report.wants('react-version-drift')) checkVersions(project, links, report);
  for (const link of links) checkAgreement(link, report);
  for (const group of groupsOf(apps, links)) {
    checkDependencies(group, report);
    checkDuplicates(group, report);
  }
  for (const choice of choices) if (choice.apps.length > 1) checkNamesakes(project, choice, report);
  checkCircles(links, report);
  if (!report.wants('missing-expose', 'orphan-expose')) return;
  const usages = new Map(apps.filter(isHost).map((host) => [host, findUsage(project, host, apps)]));
  for (const [host, usage] of usages)
    checkImports(
      usage,
      choices.filter((choice) => choice.host === host),
      report,
    );
  if (report.wants('orphan-expose')) checkOrphans(project, apps, choices, usages, report);
}
