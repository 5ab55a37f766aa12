import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';
import type { App, Choice, Expose } from './App.js';
import { isSource, seemingImports } from './appFiles.js';
import type { Usage } from './findUsage.js';

/** By convention every remote has one of these. */
const CONVENTIONAL = /^(\.|index|app|module|routes|bootstrap)$/i;

/** `duplicate-expose-name`, within an app, and between the apps that end up on one page. */
export function checkDuplicates(group: App[], report: Report): void {
  const first = new Map<string, App>();
  for (const app of group) {
    const own = new Set<string>();
    for (const expose of app.exposes.items) {
      const { name } = expose;
      const other = first.get(name);
      if (own.has(name))
        report.fault(
          'duplicate-expose-name',
          expose,
          `${app.title} exposes ./${name} twice, and one hides the other. Rename or remove one.`,
        );
      else if (other && !CONVENTIONAL.test(name)) {
        report.fault(
          'duplicate-expose-name',
          expose,
          `${app.title} and ${other.title} both expose ./${name}, which is easy to confuse. Rename one.`,
          'low',
        );
      } else first.set(name, app);
      own.add(name);
    }
  }
}

/** A file that imports each module. It may be of a host whose config is of a kind that is not read. */
function findMentions(project: Project, ids: string[]): Map<string, string> {
  const mentions = new Map<string, string>();
  for (const file of ids.length ? project.files.filter(isSource) : []) {
    for (const id of seemingImports(project, file)) if (ids.includes(id)) mentions.set(id, file);
  }
  return mentions;
}

/** `orphan-expose`. `usages` has an entry for each host. */
export function checkOrphans(
  project: Project,
  apps: App[],
  choices: Choice[],
  usages: Map<App, Usage>,
  report: Report,
): void {
  const hosts = [...usages.keys()];
  const isUsed = (app: App, { name }: Expose): boolean =>
    hosts.some((host) => usages.get(host)!.strings.has(`${app.name}/${name}`)) ||
    choices.some(({ host, entry, apps: meant }) => {
      // A namesake may be the one that is deployed, and a bare URL that leads to no known app may lead to any.
      const mayMean =
        meant.includes(app) || entry.name === app.name || (!meant.length && !entry.isNamed && name !== '.');
      return mayMean && (name === '.' || usages.get(host)!.strings.has(`${entry.alias}/${name}`));
    });

  const unused = apps.flatMap((app) =>
    app.exposes.items
      .filter((expose) => !isUsed(app, expose))
      .map((expose) => ({ app, expose, id: `${app.name}/${expose.name}` })),
  );
  const mentions = findMentions(
    project,
    unused.map(({ id }) => id),
  );
  for (const { app, expose, id } of unused) {
    const others = hosts.filter((host) => host !== app);
    const doubt = others.find((host) => host.loadsAtRunTime || !host.remotes.isComplete || usages.get(host)!.isOpen);
    const text = `./${expose.name} of ${app.title}`;
    if (!others.length) report.undecided('orphan-expose', expose, `No host is here to tell whether ${text} is used.`);
    else if (mentions.has(id))
      report.undecided(
        'orphan-expose',
        expose,
        `${mentions.get(id)} imports ${text}, but no config of its app was read.`,
      );
    else if (doubt) report.undecided('orphan-expose', expose, `${doubt.title} may load ${text} at run time.`);
    else
      report.fault(
        'orphan-expose',
        expose,
        `No host imports ${text}. Remove it, or mark an app that loads it at run time with --host.`,
      );
  }
}
