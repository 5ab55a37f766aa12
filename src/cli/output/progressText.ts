import type { Entry, Remaining } from '../progress/components.js';
import type { Progress } from '../progress/measureProgress.js';
import type { Page } from '../progress/pages.js';
import { gapSections, section, table } from './text.js';
import {
  at,
  count,
  coverageText,
  digits,
  effortText,
  few,
  LABELS,
  percent,
  plain,
  sharesOf,
  type Skipped,
} from './wording.js';

/** More would not fit a line. The JSON and the page have all. */
const MAX_NAMES = 4;

function headline(progress: Progress): string {
  const shares = sharesOf(progress);
  const isDone = progress.angularjs.length === 0 && progress.pages.every(({ framework }) => framework === 'react');
  const lines = shares.map((share) => {
    // One measure alone must not read as the end of the migration.
    const note = share.inReact === share.all && !isDone ? ', but not the whole app' : ` (${percent(share)}%)`;
    return `${digits(share.inReact)} of ${count(share.all, share.noun)} in React${note}.`;
  });
  const { length } = progress.unfollowed;
  const doubt = length > 0 ? [`${count(length, 'place')} could not be followed, so there may be more: see below.`] : [];
  return [...(lines.length > 0 ? lines : ['No components were found.']), ...doubt].join('\n');
}

const cells = (entry: Entry): string[] => [entry.name, String(entry.uses), at(entry)];

const orUnknown = (names: string[], isKnown: boolean): string =>
  few([...(isKnown ? [] : ['unknown']), ...names], MAX_NAMES);

const nextRow = (entry: Remaining): string[] => [
  String(entry.step),
  ...cells(entry),
  effortText(entry),
  orUnknown([...entry.contains, ...entry.thirdParty], entry.templateKnown),
];

const pageRow = (page: Page): string[] => [
  page.kind,
  page.name,
  digits(page.templateLines + page.controllerLines),
  few(page.controllers, 2),
  few(page.templates, 1),
  orUnknown(page.blockers, page.templateKnown),
];

export function progressText(progress: Progress, skipped: Skipped[], all: boolean): string {
  const { react, angularjs, pages, blockers } = progress;
  const pagesIn = (wanted: Page['framework']): Page[] => pages.filter(({ framework }) => framework === wanted);
  return [
    headline(progress),
    ...section(
      'Still AngularJS, the next to move first',
      table([
        ['Step', 'Name', 'Uses', 'Defined at', 'Effort', 'Contains'],
        ...angularjs.filter(({ label }) => !label).map(nextRow),
      ]),
    ),
    ...section(
      'Still AngularJS, but not to move next',
      table([
        ['Name', 'Uses', 'Defined at', 'Why'],
        ...angularjs.flatMap((each) => (each.label ? [[...cells(each), LABELS[each.label]]] : [])),
      ]),
    ),
    ...section(
      'Pages still in AngularJS, the nearest to free first',
      table([['Kind', 'Name', 'Lines', 'Controllers', 'Template', 'Blocked by'], ...pagesIn('angularjs').map(pageRow)]),
    ),
    ...section(
      'Blockers, by the pages that each frees',
      table([
        ['Name', 'Frees', 'Pages', 'From'],
        ...blockers.map(({ name, frees, pages, thirdParty }) => [
          name,
          frees.toFixed(1),
          String(pages),
          thirdParty ? 'a third party' : '',
        ]),
      ]),
    ),
    ...section('React', table([['Name', 'Uses', 'At'], ...(all ? react : []).map(cells)])),
    ...section(
      'Pages in React',
      table([['Kind', 'Name', 'At'], ...pagesIn('react').map((page) => [page.kind, page.name, at(page)])]),
    ),
    ...gapSections(progress, skipped),
    plain(coverageText(progress)),
  ].join('\n\n');
}
