/** A wrong call or config. The command prints its message alone, and exits with 2. */
export class UsageError extends Error {}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
