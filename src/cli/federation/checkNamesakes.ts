import type { Project } from '../project/Project.js';
import { Report } from '../Report.js';
import type { Choice } from './App.js';
import { checkAgreement, checkDependencies, checkVersions } from './checkSharing.js';

/** Compares a host with each app that its remote may mean. A fault is certain only if it is there with all of them. */
export function checkNamesakes(project: Project, { host, entry, apps }: Choice, report: Report): void {
  const text = `"${entry.alias}" may mean ${apps.map(({ title }) => title).join(' or ')}: neither its URL nor their folders tell which. Give each a name of its own.`;
  report.undecided('missing-expose', entry, text);

  const outcomes = apps.map((remote) => {
    const own = new Report();
    checkVersions(project, [{ host, remote }], own);
    checkAgreement({ host, remote }, own);
    checkDependencies([host, remote], own);
    return own;
  });
  outcomes.forEach(({ findings, unknown }, index) => {
    report.unknown.push(...unknown);
    for (const finding of findings) {
      const { check, message } = finding;
      const isThereWithAll = outcomes.every((other, at) =>
        other.findings.some((each) => each.message === message.replaceAll(apps[index].title, () => apps[at].title)),
      );
      if (isThereWithAll) report.findings.push(finding);
      else report.undecided(check, finding, `If "${entry.alias}" means ${apps[index].title}: ${message}`);
    }
  });
}
