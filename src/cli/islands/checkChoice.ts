import { WATCH_DEPTHS } from '../../angularjs/watch/depth.js';
import { DUE_TIMES } from '../../core/due/times.js';
import type { Mention } from '../inventory/Inventory.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { nearest } from '../nearest.js';
import type { Check, Report } from '../Report.js';

/** A setting of an island that takes one of a few words. */
interface Choice {
  check: Check;
  title: string;
  values: readonly string[];
  /** What any other word leads to. */
  otherwise: string;
}

export const DEPTH: Choice = {
  check: 'invalid-watch-depth',
  title: 'watch depth',
  values: WATCH_DEPTHS,
  otherwise: '"value" is used',
};

export const WHEN: Choice = {
  check: 'invalid-react-when',
  title: 'react-when value',
  values: DUE_TIMES,
  otherwise: 'the island mounts at once',
};

/** A word that the setting does not take. None at all means its default. */
export function checkChoice({ check, title, values, otherwise }: Choice, mention: Mention, report: Report): void {
  const { text } = mention;
  if (!text || values.includes(text)) return;
  if (isDynamic(text)) return report.undecided(check, mention, `This ${title} is filled in later.`);
  const meant = nearest(text.replace(/['\s]/g, ''), values);
  const fix = meant ? `Did you mean "${meant}"?` : `Use ${values.join(', ')}.`;
  report.fault(check, mention, `There is no ${title} "${text}", so ${otherwise}. ${fix}`);
}
