// The words that every output has in common.
import type { Coverage } from '../coverage.js';
import type { Place } from '../Report.js';

export interface Skipped {
  file: string;
  reason: string;
}

/** Names come from users' files, and must not be able to steer a terminal, or turn the text around them. */
export const plain = (text: string): string => text.replace(/[\p{Cc}\p{Co}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '?');

export const at = ({ file, line }: Place): string => `${file}:${line}`;

export const digits = (number: number): string => number.toLocaleString('en');

export const count = (number: number, noun: string): string => `${digits(number)} ${noun}${number === 1 ? '' : 's'}`;

/** Each count that is not zero, with its noun. */
export const counts = (numbers: Record<string, number>): string[] =>
  Object.entries(numbers).flatMap(([noun, number]) => (number > 0 ? count(number, noun) : []));

/** The first few, and how many more there are. */
export const few = (names: string[], most: number): string =>
  names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');

export function coverageText({ read, notRead }: Coverage): string {
  const unread = notRead.map(({ language, files }) => `${count(files.length, `${language} file`)} (${few(files, 2)})`);
  return (
    `Read ${count(read.scripts, 'script')} and ${count(read.templates, 'template')}, with ${count(read.reactDirectives, 'React directive')}.` +
    (unread.length > 0 ? ` Not read: ${unread.join(', ')}.` : '')
  );
}
