import { flushSync } from 'react-dom';

/**
 * Runs `update` and commits the React state that it sets before returning. Where React is already
 * committing, the state follows straight after, with no warning.
 *
 * React has no way to ask whether it is busy. `flushSync` then throws before calling back (16), or
 * calls back and logs a warning (17 and later), so both answers are taken here.
 */
export function commitNow(update: () => void): void {
  const log = console.error;
  let ran = false;
  console.error = (...parts: unknown[]) => {
    if (!(parts[0] as string | undefined)?.includes?.('flushSync was called')) log(...parts);
  };
  try {
    flushSync(() => {
      ran = true;
      update();
    });
  } catch (error) {
    if (ran) throw error;
    update();
  } finally {
    console.error = log;
  }
}
