import type { Coverage } from '../coverage.js';
import type { Unfollowed } from '../inventory/Inventory.js';
import { SCRIPT_FILE, TEMPLATE_FILE, TEST_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';

type Count = Unfollowed['hides'] | 'uses';

/** What a count may have missed: `number` places that were not followed, skipped files, or files in a `language`. */
export interface Gap {
  cause: 'unfollowed' | 'skipped' | 'notRead';
  number: number;
  language?: string;
}

/** The gaps of each count. One with none is complete. */
export type Incomplete = Record<Count, Gap[]>;

/** A script may have inline templates and JSX. */
const IN_SCRIPTS: Count[] = ['components', 'pages', 'services', 'templates', 'uses'];

/** A template may be a page of a server, or include one. It may also name islands, or have a script that registers things. */
function countsInTemplate(text: string): Count[] {
  if (/\.(component|directive|factory|service|provider|value|constant)\(\s*['"][\w$]+['"]\s*,/.test(text))
    return IN_SCRIPTS;
  return [
    'pages',
    'templates',
    'uses',
    ...(/\breact(?![a-z])|React(?![a-z])/.test(text) ? (['components'] as const) : []),
  ];
}

const TYPES_FILE = /\.d\.[cm]?ts$/i;
const TEMPLATE_LANGUAGE = /^(Pug|Haml|Slim)$/;

/** Which counts rest on something that was not read. Libraries, builds, tests and types are no part of any. */
export function incompleteCounts(project: Project, { notRead, unfollowed }: Coverage): Incomplete {
  const incomplete: Incomplete = { components: [], pages: [], services: [], templates: [], uses: [] };
  const add = (counts: Count[], cause: Gap['cause'], language?: string): void => {
    for (const gaps of counts.map((each) => incomplete[each])) {
      const known = gaps.find((gap) => gap.cause === cause && gap.language === language);
      if (known) known.number++;
      else gaps.push({ cause, number: 1, language });
    }
  };
  for (const { language, files } of notRead) {
    for (const file of files.filter((each) => !TEST_FILE.test(each))) {
      const counts = TEMPLATE_LANGUAGE.test(language) ? countsInTemplate(project.rawText(file) ?? '') : IN_SCRIPTS;
      add(counts, 'notRead', language);
    }
  }
  const vendored = [...project.vendored];
  for (const file of project.skipped.keys()) {
    const isSource = SCRIPT_FILE.test(file) || TEMPLATE_FILE.test(file) || !project.has(file);
    if (!isSource || TEST_FILE.test(file) || TYPES_FILE.test(file) || vendored.some((each) => each.startsWith(file)))
      continue;
    add(IN_SCRIPTS, 'skipped');
  }
  for (const { hides } of unfollowed) add([hides], 'unfollowed');
  return incomplete;
}
