/** Prefixes a message, so that users can tell where it comes from. */
export const message = (text: string): string => `ngreact-islands: ${text}`;

/** An error of ours. The text says what was tried, why it failed and what to do. */
export const fault = (text: string): Error => new Error(message(text));

/** An error of ours around one that user code threw, which stays reachable as `cause`. */
export const faultFrom = (text: string, cause: unknown): Error =>
  Object.assign(fault(`${text}: ${cause instanceof Error ? cause.message : describe(cause)}`), { cause });

/** Names a value in a message without running any of its code. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return `"${value}"`;
  return value && typeof value === 'object' ? 'an object' : String(value);
}
