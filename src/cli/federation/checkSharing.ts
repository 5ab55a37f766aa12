import semver from 'semver';
import { packageVersion } from '../project/packageVersion.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';
import type { App, Link, Shared } from './App.js';

/** A page with two copies of these breaks. */
export const REACT = ['react', 'react-dom'];

/** Nothing is gained by sharing these. */
const NOT_WORTH_SHARING = /^(@types\/|@module-federation\/|@babel\/runtime$|tslib$)/;

const sharedBy = (app: App, name: string): Shared | undefined =>
  app.shared.items.findLast((item) => item.name === name) ??
  // For Vite, `react/` covers the package itself as well as its files.
  (/(^|\/)vite[^/]*$/.test(app.config) ? app.shared.items.find((item) => item.name === `${name}/`) : undefined);
const needs = (app: App, name: string): boolean => Object.hasOwn(app.dependencies, name);

/** `react-version-drift`. */
export function checkVersions(project: Project, links: Link[], report: Report): void {
  const versionOf = (app: App, name: string): string | null =>
    semver.valid(packageVersion(project, app.file, name)?.version);
  for (const { host, remote } of links.filter((link) => needs(link.host, 'react') && needs(link.remote, 'react'))) {
    const [ofHost, ofRemote] = [host, remote].map((app) => versionOf(app, 'react'));
    if (!ofHost || !ofRemote) {
      report.undecided(
        'react-version-drift',
        remote,
        `No lock file says which React ${(ofHost ? remote : host).title} has.`,
      );
    } else if (!semver.eq(ofHost, ofRemote)) {
      const text = `${remote.title} has React ${ofRemote}, but its host ${host.title} has ${ofHost}. Install the same version in both.`;
      report.fault(
        'react-version-drift',
        remote,
        text,
        semver.major(ofHost) === semver.major(ofRemote) ? 'low' : 'high',
      );
    }
  }
}

/** `shared-config-mismatch`. */
export function checkAgreement({ host, remote }: Link, report: Report): void {
  for (const name of new Set(remote.shared.items.map((item) => item.name))) {
    const [theirs, own] = [sharedBy(host, name), sharedBy(remote, name)!];
    if (!theirs) continue;
    const ranges = [theirs.requiredVersion, own.requiredVersion].map((range) =>
      range ? semver.validRange(range) : null,
    );
    const hasSingletons = host.hasSingletons && remote.hasSingletons;
    if (hasSingletons && (theirs.singleton === undefined || own.singleton === undefined)) {
      report.undecided(
        'shared-config-mismatch',
        own,
        `How ${host.title} or ${remote.title} shares ${name} is computed.`,
      );
    } else if (hasSingletons && theirs.singleton !== own.singleton) {
      const [is, isNot] = own.singleton ? [remote, host] : [host, remote];
      const text = `${name} is a singleton in ${is.title} but not in ${isNot.title}. Set singleton: true in both.`;
      report.fault('shared-config-mismatch', own.singleton ? theirs : own, text);
    }
    if (ranges[0] && ranges[1] && !semver.intersects(ranges[0], ranges[1])) {
      const text = `${remote.title} requires ${name} ${own.requiredVersion}, but its host ${host.title} requires ${theirs.requiredVersion}. Use ranges that overlap.`;
      report.fault('shared-config-mismatch', own, text);
    }
  }
}

/** `missing-shared` and `shared-dependency-candidate`, for apps that end up on one page. */
export function checkDependencies(group: App[], report: Report): void {
  for (const name of new Set(group.flatMap((app) => Object.keys(app.dependencies)))) {
    const users = group.filter((app) => needs(app, name));
    const sharer = users.find((app) => sharedBy(app, name));
    const isReact = REACT.includes(name);
    if (users.length < 2 || NOT_WORTH_SHARING.test(name)) continue;
    if (!sharer && !isReact) {
      const text = `${users.map(({ title }) => title).join(' and ')} each bundle ${name}. Add it to shared in each, to load it once.`;
      if (users.every(({ shared }) => shared.isComplete)) report.fault('shared-dependency-candidate', users[0], text);
      continue;
    }
    for (const app of users.filter((user) => !sharedBy(user, name))) {
      const text = `${app.title} does not share ${name}${sharer ? `, as ${sharer.title} does,` : ','} so the page gets two copies. Add it to shared${isReact && app.hasSingletons ? ' with singleton: true' : ''}.`;
      if (app.shared.isComplete) report.fault('missing-shared', app, text, isReact ? 'high' : 'medium');
      else report.undecided('missing-shared', app, `Whether ${app.title} shares ${name} is decided at run time.`);
    }
  }
}
