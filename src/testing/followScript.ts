import { fault } from '../core/errors.js';
import { readStep } from './act/readStep.js';
import type { Comparison } from './Comparison.js';
import type { CompareStep } from './options.js';

/** Plays the steps after each of the `props`. Some of those may well hide a control, but not all. */
export async function followScript(comparison: Comparison, steps: readonly CompareStep[]): Promise<void> {
  const moves = steps.map(readStep);
  let hasFinished = false;
  for (let count = 1; count <= comparison.turns.length; count++) {
    if (await comparison.follow([...comparison.turns.slice(0, count), ...moves])) hasFinished = true;
  }
  if (hasFinished || comparison.hasDifferences) return;
  const { move, controls } = comparison.impasse!;
  throw fault(`steps[${moves.indexOf(move)}] is to ${move.order}, which neither side allows. There is ${controls}.`);
}
