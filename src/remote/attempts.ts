import type { CommonOptions } from './options.js';
import { remoteError, type RemoteError } from './RemoteError.js';

const DEFAULT_TIMEOUT = 10_000;
const FIRST_WAIT = 250;
const LONGEST_WAIT = 30_000;

/** The most that a timer can count. Beyond it, one fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Faults that may be over by the next attempt. */
const PASSING = ['network', 'http', 'timeout', 'html'];

export function withTimeout<Result>(
  url: string,
  { timeout = DEFAULT_TIMEOUT }: CommonOptions,
  task: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let timer: number;
  return new Promise<Result>((resolve, reject) => {
    timer = window.setTimeout(
      () => {
        reject(remoteError('timeout', url, `there was no answer in ${timeout} ms`));
        controller.abort();
      },
      Math.min(timeout, LONGEST_TIMER),
    );
    task(controller.signal).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

export async function withRetries<Result>(
  { retries = 0 }: CommonOptions,
  task: () => Promise<Result>,
): Promise<Result> {
  for (let failures = 0; ; failures++) {
    try {
      return await task();
    } catch (error) {
      if (failures >= retries || !PASSING.includes((error as RemoteError).code)) throw error;
      await new Promise((resolve) => setTimeout(resolve, Math.min(FIRST_WAIT * 2 ** failures, LONGEST_WAIT)));
    }
  }
}
