export const MAX_LENGTH = 1_000_000;
export const MAX_DEPTH = 1000;

export class OverLimit extends Error {}

export const tooLong = (what: string): Error =>
  new OverLimit(`${what} is over the limit of ${MAX_LENGTH} characters. Send less, or an id to fetch by.`);

export const tooDeep = (what: string): Error =>
  new OverLimit(`${what} is nested deeper than the limit of ${MAX_DEPTH} levels. Flatten it.`);
