import { nearest } from '../nearest.js';
import type { Report } from '../Report.js';
import type { App, Choice } from './App.js';
import type { Usage } from './findUsage.js';

const MAX_LISTED = 6;

const asKey = (name: string): string => (name === '.' ? name : `./${name}`);

function remedyFor(alias: string, wanted: string, { exposes }: App): string {
  const names = [...new Set(exposes.items.map(({ name }) => name))];
  const near = nearest(wanted.replace(/\.\w+$/, ''), names);
  if (near) return `Did you mean ${near === '.' ? alias : `${alias}/${near}`}?`;
  const listed = names.slice(0, MAX_LISTED).map(asKey).join(', ') + (names.length > MAX_LISTED ? ', …' : '');
  return `Add it to exposes${listed && `, or import one of ${listed}`}.`;
}

/** `missing-expose`. `choices` are those of the host that `usage` is of. */
export function checkImports({ imports }: Usage, choices: Choice[], report: Report): void {
  const aliases = choices.map(({ entry }) => entry.alias).sort((a, b) => b.length - a.length);
  for (const request of imports) {
    const alias = aliases.find((each) => `${request.id}/`.startsWith(`${each}/`));
    if (!alias) continue;
    const wanted = request.id.slice(alias.length + 1) || '.';
    const meant = choices.flatMap(({ entry, apps }) => (entry.alias === alias ? apps : []));
    const lacking = meant.filter(({ exposes }) => !exposes.items.some(({ name }) => name === wanted));
    if (!lacking.length) continue;
    const [app] = lacking;
    const key = asKey(wanted);
    if (lacking.some(({ exposes }) => !exposes.isComplete)) {
      report.undecided('missing-expose', request, `Whether ${app.title} exposes ${key} is decided at run time.`);
    } else if (lacking.length < meant.length) {
      const text = `"${alias}" may mean ${app.title}, which does not expose ${key}.`;
      report.undecided('missing-expose', request, text);
    } else {
      report.fault('missing-expose', request, `${app.title} does not expose ${key}. ${remedyFor(alias, wanted, app)}`);
    }
  }
}
