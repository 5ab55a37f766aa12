/** Well below the 50 at which React takes commits that ask for one another for a loop. */
export const MAX_NESTED_COMMITS = 15;

/**
 * Only a limit can tell a loop from a long chain, such as an effect that asks for one more row until it has
 * enough. Any chain gets 100 rounds. It gets up to 1,000 while the page has been held for less than a second.
 */
export const isLastRound = (round: number, start: number): boolean =>
  round >= 1000 || (round >= 100 && Date.now() - start > 1000);
