import semver from 'semver';
import { packageVersion } from '../project/packageVersion.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';
import type { App, Link, Shared } from './App.js';

/** A page with two copies of these breaks. */
const REACT = ['react', 'react-dom'];

/** Nothing is gained by sharing these. */
const NOT_WORTH_SHARING = /^(@types\/|@module-federation\/|@babel\/runtime$|tslib$)/;

const sharedBy = (app: App, name: string): Shared | undefined =>
  app.shared.items.findLast((item) => item.name === name);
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
        `No lock file says which React "${(ofHost ? remote : host).name}" has.`,
      );
    } else if (!semver.eq(ofHost, ofRemote)) {
      const text = `"${remote.name}" has React ${ofRemote}, but its host "${host.name}" has ${ofHost}. Install the same version in both.`;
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
    if (theirs.singleton === undefined || own.singleton === undefined) {
      report.undecided(
        'shared-config-mismatch',
        own,
        `How "${host.name}" or "${remote.name}" shares ${name} is computed.`,
      );
    } else if (theirs.singleton !== own.singleton) {
      const [is, isNot] = own.singleton ? [remote, host] : [host, remote];
      const text = `${name} is a singleton in "${is.name}" but not in "${isNot.name}". Set singleton: true in both.`;
      report.fault('shared-config-mismatch', own.singleton ? theirs : own, text);
    }
    if (ranges[0] && ranges[1] && !semver.intersects(ranges[0], ranges[1])) {
      const text = `"${remote.name}" requires ${name} ${own.requiredVersion}, but its host "${host.name}" requires ${theirs.requiredVersion}. Use ranges that overlap.`;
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
      const text = `${users.map((app) => `"${app.name}"`).join(' and ')} each bundle ${name}. Add it to shared in each, to load it once.`;
      if (users.every(({ shared }) => shared.isComplete)) report.fault('shared-dependency-candidate', users[0], text);
      continue;
    }
    for (const app of users.filter((user) => !sharedBy(user, name))) {
      const text = `"${app.name}" does not share ${name}${sharer ? `, as "${sharer.name}" does,` : ','} so the page gets two copies. Add it to shared${isReact ? ' with singleton: true' : ''}.`;
      if (app.shared.isComplete) report.fault('missing-shared', app, text, isReact ? 'high' : 'medium');
      else report.undecided('missing-shared', app, `Whether "${app.name}" shares ${name} is decided at run time.`);
    }
  }
}
