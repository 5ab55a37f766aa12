import * as util from 'node:util';
import type { Coverage } from '../coverage.js';
import { at, plain, type Skipped } from './wording.js';

/** How many lines a list of lesser things gets. */
const MAX_LISTED = 20;

export const paint = (style: 'red' | 'yellow' | 'cyan' | 'dim' | 'bold', text: string): string =>
  process.stdout.isTTY && process.stdout.hasColors() ? (util.styleText?.(style, text) ?? text) : text;

export const section = (title: string, lines: string[]): string[] =>
  lines.length ? [[paint('bold', title), ...lines].join('\n')] : [];

export function shortList(lines: string[]): string[] {
  const more = lines.length > MAX_LISTED ? [`  and ${lines.length - MAX_LISTED} more: see --format json`] : [];
  return [...lines.slice(0, MAX_LISTED).map((line) => paint('dim', `  ${plain(line)}`)), ...more];
}

/** What a result leaves out. */
export const gapSections = ({ unfollowed }: Coverage, skipped: Skipped[]): string[] => [
  ...section(`Not followed (${unfollowed.length})`, shortList(unfollowed.map((each) => `${at(each)}  ${each.reason}`))),
  ...section('Skipped', shortList(skipped.map(({ file, reason }) => `${file}: ${reason}`))),
];
