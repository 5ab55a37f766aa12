import type { Diagnosis } from '../diagnose.js';
import type { Finding } from '../Report.js';
import { count, plain } from './wording.js';

const COMMANDS = { high: 'error', medium: 'warning', low: 'notice' } as const;

/** The runner decodes `%25`, `%0D` and `%0A`, and in a property also `%3A` and `%2C`. */
const escapeData = (text: string): string => plain(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** A workflow command of GitHub Actions for each finding. The runner takes any line for one, so no other has users' text. */
export function diagnosisGithub({ findings, unknown }: Diagnosis, pathOf: (file: string) => string): string {
  const annotation = ({ severity, file, line, check, message }: Finding): string =>
    `::${COMMANDS[severity]} file=${escapeProperty(pathOf(file))},line=${line},title=${check}::${escapeData(message)}`;
  return [...findings.map(annotation), `${count(findings.length, 'finding')}, ${unknown.length} unknown.`].join('\n');
}
