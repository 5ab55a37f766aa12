import { distance } from 'fastest-levenshtein';

const sortedLetters = (text: string): string => [...text].sort().join('');

/** The candidate that `name` is most likely a slip for, if any is close enough. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = wanted.length < 3 ? 0 : wanted.length < 7 ? 1 : 2;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > limit) continue;
    const other = candidate.toLowerCase();
    let edits = distance(wanted, other);
    // Two letters that have changed places are one slip.
    if (edits === 2 && sortedLetters(wanted) === sortedLetters(other)) edits = 1;
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}
