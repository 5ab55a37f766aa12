import type { Comparison } from '../baseline/compareToBaseline.js';
import type { List } from '../baseline/holdings.js';
import type { Coverage } from '../coverage.js';
import { at, count, digits, plain, type Skipped } from './wording.js';

const singular = (list: List): string => list.slice(0, -1);

/** Every new name is given in full: this is all that a failed build's log has. */
export function baselineText(
  { added, gone }: Comparison,
  { unfollowed, notRead }: Coverage,
  skipped: Skipped[],
): string {
  const verdict =
    added.length === 0
      ? ['No new AngularJS.']
      : [
          `New AngularJS, which the baseline does not list (${digits(added.length)}):`,
          ...added.map((each) => plain(`  ${singular(each.list)} ${each.name}  ${at(each)}`)),
          'Write it in React, or accept it with --update-baseline.',
        ];
  const progress = `The baseline has ${count(gone.length, 'name')} that the project has lost. Hold the gain with --update-baseline.`;
  const unseen = unfollowed.length + skipped.length + notRead.flatMap(({ files }) => files).length;
  const doubt = `The check cannot see into ${count(unseen, 'place')}. Run progress --all without --baseline to list them.`;
  return [...verdict, ...(gone.length > 0 ? [progress] : []), ...(unseen > 0 ? [doubt] : [])].join('\n');
}
