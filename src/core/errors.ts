/** Prefixes a message, so that users can tell where it comes from. */
export const message = (text: string): string => `ngreact-islands: ${text}`;

/** An error of ours. The text says what was tried, why it failed and what to do. */
export const fault = (text: string): Error => new Error(message(text));

/** AngularJS 1.5 and most log collectors print only the stack, and ours does not lead to the user's line. */
export function withStackOf<Outer extends Error>(cause: unknown, error: Outer): Outer {
  if (cause instanceof Error && cause.stack) error.stack = `${error}\nCaused by ${cause.stack}`;
  return error;
}

/** An error of ours around one that user code threw, which stays reachable as `cause`. */
export function faultFrom(text: string, cause: unknown): Error {
  const error = fault(`${text}: ${cause instanceof Error ? cause.message : describe(cause)}`);
  return Object.assign(withStackOf(cause, error), { cause });
}

/** The report of what a component threw. */
export const thrownBy = (thrower: string, cause: unknown, componentStack?: string | null): Error =>
  Object.assign(faultFrom(`${thrower} threw`, cause), { componentStack });

/** Names a value in a message without running any of its code. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return `"${value}"`;
  return value && typeof value === 'object' ? 'an object' : String(value);
}
