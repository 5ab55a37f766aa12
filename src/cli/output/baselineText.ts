import type { Comparison } from '../baseline/compareToBaseline.js';
import type { Holding, List } from '../baseline/holdings.js';
import type { Incomplete } from '../progress/incompleteCounts.js';
import { doubtOf } from './standing.js';
import { at, count, digits, plain } from './wording.js';

const COUNTS = ['components', 'pages', 'services'] as const;

const singular = (list: List): string => list.slice(0, -1);

function doubtLines(incomplete: Incomplete): string[] {
  const doubts = COUNTS.flatMap((key) => {
    const doubt = doubtOf(incomplete[key]);
    return doubt ? `The list of ${key} is ${doubt}.` : [];
  });
  return doubts.length > 0 ? [...doubts, 'Run progress --all without --baseline to see where.'] : [];
}

export const updateText = (holdings: Holding[], incomplete: Incomplete): string =>
  [`Wrote ${count(holdings.length, 'name')} to the baseline.`, ...doubtLines(incomplete)].join('\n');

/** Every new name is given in full: this is all that a failed build's log has. */
export function baselineText({ added, gone }: Comparison, incomplete: Incomplete): string {
  const verdict =
    added.length === 0
      ? ['No new AngularJS.']
      : [
          `New AngularJS, which the baseline does not list (${digits(added.length)}):`,
          ...added.map((each) => plain(`  ${singular(each.list)} ${each.name}  ${at(each)}`)),
          'Write it in React, or accept it with --update-baseline.',
        ];
  const advice = incomplete.components.some(({ cause }) => cause === 'skipped')
    ? 'Look at the skipped files before you update it.'
    : 'Hold the gain with --update-baseline.';
  const gain =
    gone.length > 0 ? [`The project no longer shows ${count(gone.length, 'name')} of the baseline. ${advice}`] : [];
  return [...verdict, ...gain, ...doubtLines(incomplete)].join('\n');
}
