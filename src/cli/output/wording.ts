// The sentences that the terminal and the page have in common.
import type { Coverage } from '../coverage.js';
import type { Label, Remaining } from '../progress/components.js';
import type { Progress } from '../progress/measureProgress.js';
import type { Place } from '../Report.js';

export interface Skipped {
  file: string;
  reason: string;
}

/** Names come from users' files, and must not be able to steer a terminal, or turn the text around them. */
export const plain = (text: string): string => text.replace(/[\p{Cc}\p{Co}\p{Bidi_Control}]/gu, '?');

export const at = ({ file, line }: Place): string => `${file}:${line}`;

export const digits = (number: number): string => number.toLocaleString('en');

export const count = (number: number, noun: string): string => `${digits(number)} ${noun}${number === 1 ? '' : 's'}`;

/** The first few, and how many more there are. */
export const few = (names: string[], most: number): string =>
  names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');

export const LABELS: Record<Label, string> = {
  behaviour: 'only behaviour on an attribute',
  'wraps-react': 'already wraps React',
  'wraps-angularjs': 'wraps AngularJS content',
};

/** What makes a component more than a few lines of markup. */
export function effortText({ effort: { templateLines, state, watches, twoWayBindings, domWork } }: Remaining): string {
  return [
    templateLines > 5 && count(templateLines, 'line'),
    state > 0 && `${count(state, 'field')} of state`,
    watches > 0 && `${watches} ${watches === 1 ? 'watch' : 'watches'}`,
    twoWayBindings > 0 && count(twoWayBindings, 'two-way binding'),
    domWork > 0 && 'DOM work',
  ]
    .filter(Boolean)
    .join(', ');
}

export interface Share {
  noun: string;
  inReact: number;
  all: number;
}

export const percent = ({ inReact, all }: Share): number => Math.floor((100 * inReact) / all);

/** Three measures of the same thing, less those that have nothing to measure. */
export function sharesOf({ react, angularjs, pages, lines }: Progress): Share[] {
  return [
    { noun: 'component', inReact: react.length, all: react.length + angularjs.length },
    { noun: 'page', inReact: pages.filter(({ framework }) => framework === 'react').length, all: pages.length },
    { noun: 'template line', inReact: lines.react, all: lines.react + lines.angularjs },
  ].filter(({ all }) => all > 0);
}

export function coverageText({ read, notRead }: Coverage): string {
  const unread = notRead.map(({ language, files }) => `${count(files.length, `${language} file`)} (${few(files, 2)})`);
  return (
    `Read ${count(read.scripts, 'script')} and ${count(read.templates, 'template')}, with ${count(read.reactDirectives, 'React directive')}.` +
    (unread.length > 0 ? ` Not read: ${unread.join(', ')}.` : '')
  );
}
