import type { Diagnosis } from '../diagnose.js';
import type { Remark } from '../Report.js';
import { gapSections, paint, section, shortList } from './text.js';
import { at, count, coverageText, plain, type Skipped } from './wording.js';

const COLOURS = { high: 'red', medium: 'yellow', low: 'cyan' } as const;

const remarks = (list: Remark[]): string[] => shortList(list.map((remark) => `${at(remark)}  ${remark.message}`));

export function diagnosisText(diagnosis: Diagnosis, skipped: Skipped[]): string {
  const { findings, unknown, upgrade, ignored } = diagnosis;
  const counts = Object.entries({ unknown: unknown.length, ignored, skipped: skipped.length })
    .filter(([, number]) => number)
    .map(([name, number]) => `${number} ${name}`);
  return [
    ...findings.map(
      (finding) =>
        `${paint('bold', plain(at(finding)))}  ${paint(COLOURS[finding.severity], finding.severity)}  ${finding.check}\n  ${plain(finding.message)}`,
    ),
    ...section('Unknown without running the code', remarks(unknown)),
    ...section(`Before an upgrade to React 19 (${upgrade.length})`, remarks(upgrade)),
    ...gapSections(diagnosis, skipped),
    `${plain(coverageText(diagnosis))}\n${[findings.length ? count(findings.length, 'finding') : 'No findings', ...counts].join(', ')}.`,
  ].join('\n\n');
}
