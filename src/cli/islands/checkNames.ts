import fs from 'node:fs';
import path from 'node:path';
import type { Inventory, Mention } from '../inventory/Inventory.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { nearest } from '../nearest.js';
import { decodeText } from '../project/decodeText.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';

/** Languages that compile to scripts, and that no parser here reads. */
const OTHER_SOURCE = /\.(coffee|litcoffee|cjsx|ls|vue|cljs|res|pug|jade|haml|slim)$/i;

/** For each name, a file that was not parsed but may register it, as it has the name in quotes or assigns to it. */
function findInUnparsed(project: Project, names: string[]): Map<string, string> {
  const found = new Map<string, string>();
  const wanted = new Set(names);
  for (const file of wanted.size
    ? [...project.skipped.keys(), ...project.files.filter((name) => OTHER_SOURCE.test(name))]
    : []) {
    try {
      const text = decodeText(fs.readFileSync(path.join(project.root, file))).replace(/\bname=["'][^"']*/g, '');
      for (const [word] of text.matchAll(/[\w$]+/g)) if (wanted.has(word)) found.set(word, file);
    } catch {
      for (const name of names) found.set(name, file);
    }
  }
  return found;
}

/** `unknown-component`: names that neither the injector nor `window` will have. */
export function checkNames(project: Project, inventory: Inventory, lookups: Mention[], report: Report): void {
  const { names, unlistedNames } = inventory;
  // Of a dotted path, only the start can be known.
  const startOf = (text: string): string => text.replace(/^window\./, '').split('.')[0];
  const missing = lookups.filter(({ text }) => !names.has(text) && !names.has(startOf(text)));
  const unparsed = findInUnparsed(
    project,
    missing.map(({ text }) => startOf(text)),
  );
  const hints = new Map<string, string | undefined>();
  for (const lookup of missing) {
    const { text } = lookup;
    if (isDynamic(text)) {
      report.undecided('unknown-component', lookup, 'The name of this component is filled in later.');
      continue;
    }
    if (!hints.has(text)) hints.set(text, nearest(text, names.keys()));
    const hint = hints.get(text) ? ` Did you mean "${hints.get(text)}"?` : '';
    const doubt = unparsed.has(startOf(text))
      ? `${unparsed.get(startOf(text))} has the name and was not parsed`
      : unlistedNames;
    if (doubt)
      report.undecided('unknown-component', lookup, `No component named "${text}" was found, but ${doubt}.${hint}`);
    else
      report.fault(
        'unknown-component',
        lookup,
        `No component is named "${text}".${hint || ` Register it with module.value("${text}", Component).`}`,
      );
  }
}
