import type { Progress } from '../progress/measureProgress.js';
import { columnStarts, rowLines, shortPath, WIDTH, widthOf, wrap } from './columns.js';
import { planLists, type List, type Row } from './planLists.js';
import { sharesOf, verdictOf, type Share } from './standing.js';
import { paint } from './text.js';
import { coverageText, digits, plain, type Skipped } from './wording.js';

/** Two screens. */
const MAX_LINES = 80;
const MAX_NAMES = 2;
const SHORT_PATH = 56;
/** A path that shares its line with another. */
const PATH_IN_CELL = 42;
/** A path on a line of its own. */
const LONG_PATH = WIDTH - 6;
const NOTE_INDENT = ' '.repeat(6);

const sentence = (text: string): string[] => wrap(plain(text), WIDTH);

function shareLine({ text, percent, isEarly, doubt }: Share): string {
  const figure = isEarly ? `${text}, but not the whole app` : `${text} (${percent}%)`;
  return doubt ? `${figure}, ${doubt}.` : `${figure}.`;
}

const noteOf = ({ notes = [] }: Row): string => plain(notes.filter(Boolean).join('; '));

/** The lines of the headings, and of each row. Notes are the last column if all fit there, and else go under their rows. */
function layOut({ headings }: List, rows: Row[], pathWidth: number): string[][] {
  const hasPlaces = rows.some(({ place }) => place);
  const table = [
    hasPlaces ? [...headings, headings.length > 0 ? 'At' : ''] : headings,
    ...rows.map(({ cells, place }) => [
      ...cells.map((cell) => (typeof cell === 'number' ? digits(cell) : plain(cell))),
      ...(hasPlaces ? [shortPath(plain(place ?? ''), pathWidth)] : []),
    ]),
  ];
  const starts = columnStarts(table);
  const notes = ['', ...rows.map(noteOf)];
  const notesFit = notes.every((note) => starts.at(-1)! + widthOf(note) <= WIDTH);
  return table.map((cells, index) => {
    if (notesFit || !notes[index]) return rowLines([...cells, notes[index]], starts).filter(Boolean);
    const under = wrap(notes[index], WIDTH - NOTE_INDENT.length).map((line) => NOTE_INDENT + paint('dim', line));
    return [...rowLines(cells, starts), ...under];
  });
}

/** As many of a list's rows as fit in `room` lines, and how many more there are. */
function listLines(list: List, room: number, pathWidth: number): string[] {
  const { title, lead, rows } = list;
  let shown = Math.min(rows.length, room);
  let table = layOut(list, rows.slice(0, shown), pathWidth);
  while (shown > 0 && table.slice(1).flat().length > room) table = layOut(list, rows.slice(0, --shown), pathWidth);
  const heading = sentence(`${title} (${digits(rows.length)})${lead ? `: ${lead}` : ''}`);
  return [
    ...heading.map((line) => paint('bold', line)),
    ...(shown > 0 ? table.flat() : []),
    ...(shown < rows.length ? [`  and ${digits(rows.length - shown)} more: see --all`] : []),
  ];
}

/** The whole plan if it fits two screens or `all` is set, and else the top of each list. No line is wider than 120. */
export function progressText(progress: Progress, skipped: Skipped[], all: boolean): string {
  const pathWidth = all ? LONG_PATH : SHORT_PATH;
  const lists = planLists(progress, skipped, all ? Infinity : MAX_NAMES, (path) =>
    shortPath(path, all ? LONG_PATH : PATH_IN_CELL),
  );
  const headline = [...sharesOf(progress).map(shareLine), ...verdictOf(progress)].flatMap(sentence);
  const textWith = (roomOf: (list: List) => number): string => {
    const unlisted = lists.filter((list) => roomOf(list) === 0);
    const rest = unlisted.map(({ title, rows }) => `${title} (${digits(rows.length)})`);
    return [
      headline,
      ...lists.filter((list) => roomOf(list) > 0).map((list) => listLines(list, roomOf(list), pathWidth)),
      [...(rest.length > 0 ? sentence(`With --all: ${rest.join(', ')}.`) : []), ...sentence(coverageText(progress))],
    ]
      .map((lines) => lines.join('\n'))
      .join('\n\n');
  };
  if (all) return textWith(() => Infinity);
  const fits = (text: string): boolean => text.split('\n').length <= MAX_LINES;
  const whole = textWith(() => MAX_LINES);
  if (fits(whole)) return whole;
  // The lists share what room there is, each by its weight.
  const scaled = [4, 3, 2, 1.5, 1.25, 1, 0.75, 0.5].map((scale) => textWith(({ room }) => Math.ceil(room * scale)));
  return scaled.find(fits) ?? scaled.at(-1)!;
}
