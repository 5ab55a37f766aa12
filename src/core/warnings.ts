import { createElement } from 'react';

/** That `flushSync` must wait for React, which we allow for, and that a digest or a tick is not inside `act`. */
const FALSE_WARNING = /flushSync was called|inside a test was not wrapped in act/;

/** Only React's development build freezes elements, and only it warns. */
const isDevelopment = (): boolean => Object.isFrozen(createElement('div'));

/** Runs `task`, and keeps from the console what React says of a commit that a host has every right to make. */
export function withoutFalseWarnings(task: () => void): void {
  if (!isDevelopment()) return task();
  const log = console.error;
  let filtering = true;
  const filter = (...parts: unknown[]): void => {
    const isFalse = filtering && typeof parts[0] === 'string' && FALSE_WARNING.test(parts[0]);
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
