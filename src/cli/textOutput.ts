import * as util from 'node:util';
import type { Diagnosis } from './diagnose.js';
import type { Entry, Progress } from './progress/measureProgress.js';
import type { Place } from './Report.js';

export interface Skipped {
  file: string;
  reason: string;
}

const MAX_UNKNOWN = 20;
const COLOURS = { high: 'red', medium: 'yellow', low: 'cyan' } as const;

/** Names come from users' files, and must not be able to steer the terminal. */
const plain = (text: string): string => text.replace(/[\p{Cc}\p{Co}]/gu, '?');

const paint = (style: 'red' | 'yellow' | 'cyan' | 'dim' | 'bold', text: string): string =>
  process.stdout.isTTY && process.stdout.hasColors() ? (util.styleText?.(style, text) ?? text) : text;

const at = ({ file, line }: Place): string => `${plain(file)}:${line}`;
const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
const section = (title: string, lines: string[]): string[] =>
  lines.length ? [[paint('bold', title), ...lines].join('\n')] : [];

const skippedSection = (skipped: Skipped[]): string[] =>
  section(
    'Skipped',
    skipped.map(({ file, reason }) => plain(`  ${file}: ${reason}`)),
  );

export function diagnosisText({ findings, unknown, ignored }: Diagnosis, skipped: Skipped[]): string {
  const more = unknown.length > MAX_UNKNOWN ? [`  and ${unknown.length - MAX_UNKNOWN} more: see --format json`] : [];
  const counts = Object.entries({ unknown: unknown.length, ignored, skipped: skipped.length }).filter(
    ([, number]) => number,
  );
  return [
    ...findings.map(
      (finding) =>
        `${paint('bold', at(finding))}  ${paint(COLOURS[finding.severity], finding.severity)}  ${finding.check}\n  ${plain(finding.message)}`,
    ),
    ...section('Unknown without running the code', [
      ...unknown.slice(0, MAX_UNKNOWN).map((remark) => paint('dim', `  ${at(remark)}  ${plain(remark.message)}`)),
      ...more,
    ]),
    ...skippedSection(skipped),
    [
      findings.length ? count(findings.length, 'finding') : 'No findings',
      ...counts.map(([name, number]) => `${number} ${name}`),
    ].join(', ') + '.',
  ].join('\n\n');
}

function table(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  return rows.length > 1
    ? rows.map((row) => `  ${row.map((cell, column) => plain(cell).padEnd(widths[column])).join('  ')}`.trimEnd())
    : [];
}

export function progressText({ react, angularjs }: Progress, skipped: Skipped[]): string {
  const total = react.length + angularjs.length;
  const cells = (entry: Entry): string[] => [entry.name, String(entry.uses), at(entry)];
  const remaining = angularjs.map((entry) => [
    String(entry.step),
    ...cells(entry),
    [...entry.contains, ...(entry.templateKnown ? [] : ['unknown'])].join(', '),
  ]);
  return [
    total
      ? `${react.length} of ${count(total, 'component')} in React (${Math.floor((100 * react.length) / total)}%).`
      : 'No components were found.',
    ...section(
      'Still AngularJS, the next to move first',
      table([['Step', 'Name', 'Uses', 'Defined at', 'Contains'], ...remaining]),
    ),
    ...section('React', table([['Name', 'Uses', 'At'], ...react.map(cells)])),
    ...skippedSection(skipped),
  ].join('\n\n');
}
