import type { Location, Log, Message, Notification, Result } from 'sarif';
import { name, version } from '../../../package.json';
import { CHECK_SUMMARIES } from '../checkSummaries.js';
import type { Diagnosis } from '../diagnose.js';
import { CHECKS, type Check, type Place, type Remark } from '../Report.js';
import { plain, type Skipped } from './wording.js';

const LEVELS = { high: 'error', medium: 'warning', low: 'note' } as const;

/** In SARIF's plain text, braces make a placeholder and brackets a link (sections 3.11.5 and 3.11.6). */
const messageOf = (text: string): Message & { text: string } => ({
  text: plain(text)
    .replace(/[{}]/g, '$&$&')
    .replace(/[\\[\]]/g, '\\$&'),
});

/** A SARIF 2.1.0 log. Only findings are results: a code host would show anything else as an alert too. */
export function diagnosisSarif(
  { findings, unknown, upgrade, unfollowed }: Diagnosis,
  skipped: Skipped[],
  checks: Check[],
  pathOf: (file: string) => string,
): string {
  const locationsOf = ({ file, line }: Pick<Place, 'file'> & Partial<Place>): Location[] => {
    const uri = pathOf(file).split('/').map(encodeURIComponent).join('/');
    return [{ physicalLocation: { artifactLocation: { uri }, region: line ? { startLine: line } : undefined } }];
  };
  const note = (text: string, place: Pick<Place, 'file'>): Notification => ({
    level: 'note',
    message: messageOf(text),
    locations: locationsOf(place),
  });
  const noteRemark = (remark: Remark): Notification => ({
    ...note(remark.message, remark),
    associatedRule: { id: remark.check },
  });
  const ids = [...new Set(checks)];
  const rules = ids.map((id) => ({
    id,
    shortDescription: messageOf(CHECK_SUMMARIES[id]),
    defaultConfiguration: { level: LEVELS[CHECKS[id]] },
  }));
  const results = findings.map((finding): Result => ({
    ruleId: finding.check,
    ruleIndex: ids.indexOf(finding.check),
    level: LEVELS[finding.severity],
    message: messageOf(finding.message),
    locations: locationsOf(finding),
  }));
  const toolExecutionNotifications = [
    ...[...unknown, ...upgrade].map(noteRemark),
    ...unfollowed.map((each) => note(`Not followed: ${each.reason}.`, each)),
    ...skipped.map((each) => note(`Skipped: ${each.reason}.`, each)),
  ];
  const log: Log = {
    $schema: 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name, version, rules } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        results,
      },
    ],
  };
  return JSON.stringify(log, null, 2);
}
