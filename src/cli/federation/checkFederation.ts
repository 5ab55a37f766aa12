import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';
import type { App, Link } from './App.js';
import { checkDuplicates, checkOrphans } from './checkExposes.js';
import { checkAgreement, checkDependencies, checkVersions } from './checkSharing.js';
import { findApps } from './findApps.js';

function linksOf(host: App, apps: App[]): Link[] {
  return apps.flatMap((remote) => {
    const entry = host.remotes.items.find(({ name }) => name === remote.name);
    // Where two apps have one name, nobody can tell which is meant.
    const isMeant = entry && apps.filter(({ name }) => name === remote.name).length === 1;
    const mayBeLoaded = host.loadsAtRunTime && remote.exposes.items.length > 0;
    return remote !== host && (isMeant || mayBeLoaded) ? [{ host, remote, entry }] : [];
  });
}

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

/** Runs the seven checks of Module Federation. `hosts` are the values of `--host`. */
export function checkFederation(project: Project, hosts: string[], report: Report): void {
  const apps = findApps(project, hosts);
  const links = apps.flatMap((app) => linksOf(app, apps));
  checkVersions(project, links, report);
  for (const link of links) checkAgreement(link, report);
  for (const group of groupsOf(apps, links)) {
    checkDependencies(group, report);
    checkDuplicates(group, report);
  }
  checkOrphans(project, apps, links, report);
  checkCircles(links, report);
}
