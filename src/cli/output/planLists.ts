// The lists of a plan, for the terminal and the page to lay out each in its way.
import { isToMove } from '../progress/components.js';
import type { Progress } from '../progress/measureProgress.js';
import type { Page } from '../progress/pages.js';
import type { Service } from '../services/listServices.js';
import { Notes, type Note } from './Notes.js';
import { doubtOf } from './standing.js';
import { at, count, digits, type Skipped } from './wording.js';

export interface Row {
  /** One for each heading. */
  cells: (string | number)[];
  /** A file, with or without a line. */
  place?: string;
  notes?: Note[];
}

export interface List {
  title: string;
  /** What its order is, or what to do with it. */
  lead?: string;
  headings: string[];
  rows: Row[];
  /** How many lines its rows get in a terminal, when not all fits. */
  room: number;
}

function needsSummary(services: Service[]): string {
  const byNeed = new Map<string, number>();
  for (const need of services.flatMap(({ needs }) => needs)) byNeed.set(need, (byNeed.get(need) ?? 0) + 1);
  const most = [...byNeed].sort(([, a], [, b]) => b - a).map(([need, number]) => `${need} (${number})`);
  const plain = services.filter(({ needs, needsKnown }) => needsKnown && needs.length === 0).length;
  return `the fewest needs first; ${digits(plain)} with none${most.length > 0 ? `; most needed: ${most.slice(0, 3).join(', ')}` : ''}`;
}

/** `most` is how many names a note gives, and `shorten` is for the paths in notes. */
export function planLists(
  progress: Progress,
  skipped: Skipped[],
  most: number,
  shorten = (path: string) => path,
): List[] {
  const { react, angularjs, originals, pages, blockers, services, controllers, blocks, callers } = progress;
  const notes = new Notes(most, shorten);
  const pagesIn = (wanted: Page['framework']): Page[] => pages.filter(({ framework }) => framework === wanted);
  const usesDoubt = doubtOf(progress.incomplete.uses);

  const lists: List[] = [
    {
      title: 'Next to move',
      lead: `leaves first, by uses for the effort${usesDoubt ? `; uses are ${usesDoubt}` : ''}`,
      headings: ['Step', 'Name', 'Uses'],
      rows: angularjs
        .filter(isToMove)
        .map((each) => ({ cells: [each.step, each.name, each.uses], place: at(each), notes: notes.onComponent(each) })),
      room: 16,
    },
    {
      title: 'Originals of replaced components',
      lead: `${digits(originals.filter(({ keptFor }) => !keptFor).length)} ready to delete; only the bindings of each need stay`,
      headings: ['Name'],
      rows: originals.map((each) => ({
        cells: [each.name],
        place: at(each),
        notes: [each.keptFor ? `kept: ${each.keptFor}` : 'ready to delete'],
      })),
      room: 4,
    },
    {
      title: 'Pages still in AngularJS',
      lead: 'the nearest to free first',
      headings: ['Kind', 'Name', 'Lines'],
      rows: pagesIn('angularjs').map((each) => ({
        cells: [
          each.kind,
          each.kind === 'route' ? each.name : shorten(each.name),
          each.templateLines + each.controllerLines,
        ],
        place: [each.file, at(each)].includes(each.name) ? undefined : at(each),
        notes: notes.onPage(each),
      })),
      room: 8,
    },
    {
      title: 'Blockers',
      lead: 'by the pages that each frees; a page with four blockers counts as a quarter for each',
      headings: ['Name', 'Frees', 'Pages'],
      rows: blockers.map((each) => ({
        cells: [each.name, each.frees.toFixed(1), each.pages],
        notes: [each.thirdParty && 'third party'],
      })),
      room: 4,
    },
    {
      title: 'Services and filters',
      lead: needsSummary(services),
      headings: ['Kind', 'Name', 'Users'],
      rows: services.map((each) => ({
        cells: [each.kind, each.name, each.usedBy.length],
        place: at(each),
        notes: notes.onService(each),
      })),
      room: 8,
    },
    {
      title: 'Not to move next',
      lead: 'no component waits for these, and they go with the pages that use them',
      headings: ['Name', 'Uses'],
      rows: angularjs
        .filter((each) => !isToMove(each))
        .map((each) => ({ cells: [each.name, each.uses], place: at(each), notes: notes.onComponent(each) })),
      room: 0,
    },
    {
      title: 'Controllers',
      headings: ['Name'],
      rows: controllers.map((each) => ({ cells: [each.name], place: at(each) })),
      room: 0,
    },
    {
      title: 'Blocks, decorators and animations',
      headings: ['Kind'],
      rows: blocks.map((each) => ({ cells: [each.kind], place: at(each) })),
      room: 0,
    },
    {
      title: 'Other scripts that call AngularJS',
      headings: [],
      rows: callers.map(({ file, needs }) => ({ cells: [], place: file, notes: [notes.names('needs', needs)] })),
      room: 0,
    },
    {
      title: 'Components in React',
      headings: ['Name', 'Uses'],
      rows: react.map((each) => ({ cells: [each.name, each.uses], place: at(each) })),
      room: 0,
    },
    {
      title: 'Pages in React',
      headings: ['Kind', 'Name'],
      rows: pagesIn('react').map((each) => ({ cells: [each.kind, each.name], place: at(each) })),
      room: 0,
    },
    {
      title: 'Not followed',
      lead: `${count(progress.unfollowed.length, 'place')} could not be followed, so there may be more`,
      headings: [],
      rows: progress.unfollowed.map((each) => ({ cells: [], place: at(each), notes: [each.reason] })),
      room: 3,
    },
    {
      title: 'Skipped',
      headings: [],
      rows: skipped.map(({ file, reason }) => ({ cells: [], place: file, notes: [reason] })),
      room: 0,
    },
  ];
  return lists.filter(({ rows }) => rows.length > 0);
}
