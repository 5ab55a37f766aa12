import { createElement } from 'react';

/** Only React's development build freezes elements, and only it warns. */
export const isDevelopment = (): boolean => Object.isFrozen(createElement('div'));

/** Runs `task`, and keeps the warnings of React's that match from the console. */
export function withoutWarnings(pattern: RegExp, task: () => void): void {
  if (!isDevelopment()) return task();
  const log = console.error;
  let filtering = true;
  const filter = (...parts: unknown[]): void => {
    const isFalse = filtering && typeof parts[0] === 'string' && pattern.test(parts[0]);
    if (!isFalse) log.apply(console, parts);
  };
  console.error = filter;
  try {
    task();
  } finally {
    filtering = false;
    // An effect may have put a hook of its own over ours.
    if (console.error === filter) console.error = log;
  }
}
