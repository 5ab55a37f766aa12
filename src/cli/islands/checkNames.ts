import type { Inventory, Mention } from '../inventory/Inventory.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { nearest } from '../nearest.js';
import { unreadLanguageOf } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Report } from '../Report.js';

/** A library has every common word somewhere, so there a name counts only in quotes, or where it is set or declared. */
const DEFINED_WORD = /(?<=\(\s*['"])[\w$]+(?=['"]\s*,)|(?<=\.|var |function )[\w$]+(?=\s*=[^=]|\()/g;

/** For each name, a file that was not parsed but may register it. */
function findInUnparsed(project: Project, names: string[]): Map<string, string> {
  const found = new Map<string, string>();
  const wanted = new Set(names);
  if (wanted.size === 0) return found;
  const skipped = [...project.skipped.keys()].filter((file) => !file.endsWith('/'));
  for (const file of new Set([...skipped, ...project.vendored, ...project.files.filter(unreadLanguageOf)])) {
    const text = project.rawText(file)?.replace(/\bname=["'][^"']*/g, '');
    // A file that cannot be read may have any.
    const words =
      text?.match(project.vendored.has(file) ? DEFINED_WORD : /[\w$]+/g) ?? (text === undefined ? names : []);
    for (const word of words) if (wanted.has(word)) found.set(word, file);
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
