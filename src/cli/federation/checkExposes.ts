import { SCRIPT_FILE, type Project } from '../project/Project.js';
import { calleeName, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Report } from '../Report.js';
import type { App, Expose, Link } from './App.js';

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
          `"${app.name}" exposes ./${name} twice, and one hides the other. Rename or remove one.`,
        );
      else if (other && !CONVENTIONAL.test(name)) {
        report.fault(
          'duplicate-expose-name',
          expose,
          `"${app.name}" and "${other.name}" both expose ./${name}, which is easy to confuse. Rename one.`,
          'low',
        );
      } else first.set(name, app);
      own.add(name);
    }
  }
}

interface Usage {
  strings: Set<string>;
  /** Whether it may load a module whose name is not written out. */
  isOpen: boolean;
}

function usageOf(project: Project, app: App, apps: App[]): Usage {
  const usage: Usage = { strings: new Set(), isOpen: false };
  const isIn = (file: string, { folder }: App): boolean => folder === '.' || file.startsWith(`${folder}/`);
  const inner = apps.filter((other) => other.folder !== app.folder && isIn(`${other.folder}/`, app));
  for (const file of project.files.filter((each) => isIn(each, app) && !inner.some((other) => isIn(each, other)))) {
    if (/\.(vue|svelte|coffee)$/.test(file)) usage.isOpen = true;
    if (!SCRIPT_FILE.test(file)) continue;
    const script = project.script(file);
    if (!script) usage.isOpen = true;
    else {
      walk(script.ast.program, (node, parent) => {
        const { text } =
          node.type === 'StringLiteral' || node.type === 'TemplateLiteral'
            ? Value.of(script, node)
            : { text: undefined };
        if (text !== undefined && !(parent?.type === 'ObjectProperty' && parent.key === node)) usage.strings.add(text);
        if (
          /^(loadRemote(Module)?|registerRemotes|importRemote|__webpack_init_sharing__)$/.test(calleeName(node) ?? '')
        ) {
          usage.isOpen ||= calleeName(node) !== 'loadRemote' || Value.of(script, node).argument(0)?.text === undefined;
        }
      });
    }
  }
  return usage;
}

/** `orphan-expose`. */
export function checkOrphans(project: Project, apps: App[], links: Link[], report: Report): void {
  const hosts = apps.filter(
    ({ remotes, loadsAtRunTime }) => loadsAtRunTime || remotes.items.length || !remotes.isComplete,
  );
  const usages = new Map(hosts.map((host) => [host, usageOf(project, host, apps)]));
  const isUsed = (app: App, { name }: Expose): boolean =>
    hosts.some((host) => {
      const aliases = links
        .filter((link) => link.host === host && link.remote === app)
        .map(({ entry }) => entry?.alias);
      const { strings } = usages.get(host)!;
      return [app.name, ...aliases].some(
        (alias) => strings.has(`${alias}/${name}`) || (name === '.' && aliases.length > 0),
      );
    });

  for (const app of apps) {
    const others = hosts.filter((host) => host !== app);
    const doubt = others.find((host) => host.loadsAtRunTime || !host.remotes.isComplete || usages.get(host)!.isOpen);
    for (const expose of app.exposes.items.filter((each) => !isUsed(app, each))) {
      const text = `./${expose.name} of "${app.name}"`;
      if (!others.length) report.undecided('orphan-expose', expose, `No host is here to tell whether ${text} is used.`);
      else if (doubt) report.undecided('orphan-expose', expose, `"${doubt.name}" may load ${text} at run time.`);
      else
        report.fault(
          'orphan-expose',
          expose,
          `No host imports ${text}. Remove it, or mark an app that loads it at run time with --host.`,
        );
    }
  }
}
