import { WATCH_DEPTHS } from '../../angularjs/watch/depth.js';
import { DUE_TIMES } from '../../core/due/times.js';
import type { Mention } from '../inventory/Inventory.js';
import { isDynamic } from '../inventory/serverSyntax.js';
import { nearest } from '../nearest.js';
import type { Report } from '../Report.js';

/** A setting of an island that takes one of a few words. */
interface Choice {
  title: string;
  values: readonly string[];
  /** What any other word leads to. */
  otherwise: string;
}

export const DEPTH: Choice = { title: 'watch depth', values: WATCH_DEPTHS, otherwise: '"value" is used' };

export const WHEN: Choice = {
  title: 'react-when value',
  values: DUE_TIMES,
  otherwise: 'the island mounts at once',
};

/** `invalid-watch-depth`: a word that the setting does not take. None at all means its default. */
export function checkChoice({ title, values, otherwise }: Choice, mention: Mention, report: Report): void {
  const { text } = mention;
  if (!text || values.includes(text)) return;
  if (isDynamic(text)) return report.undecided('invalid-watch-depth', mention, `This ${title} is filled in later.`);
  const meant = nearest(text.replace(/['\s]/g, ''), values);
  const fix = meant ? `Did you mean "${meant}"?` : `Use ${values.join(', ')}.`;
  report.fault('invalid-watch-depth', mention, `There is no ${title} "${text}", so ${otherwise}. ${fix}`);
}
