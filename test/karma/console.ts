import { run } from './run';

let logged = [];
let allowed = [];

// Replaced once and for all, so that output between two specs fails the second.
for (const level of ['error', 'warn']) {
  console[level] = (...parts) =>
    logged.push(parts.map((part) => (part instanceof Error ? part.message : part)).join(' '));
}

afterEach(async () => {
  await nextTask();
  const unexpected = logged.filter((text) => !allowed.some((pattern) => pattern.test(text)));
  logged = [];
  allowed = [];
  if (unexpected.length) fail(`Unexpected console output:\n${unexpected.join('\n')}`);
});

/** Lets this spec log what matches, and returns a function that lists the matches so far. */
export function allowConsole(pattern) {
  allowed.push(pattern);
  return () => logged.filter((text) => pattern.test(text));
}

/** Wraps a spec whose components throw. Before 19, React logs those errors and throws them at the window too. */
export function throwing(spec, expected = /boom|not a child|not be found/) {
  if (run.react >= 19) return spec;
  return () =>
    jasmine.spyOnGlobalErrorsAsync(async (uncaught) => {
      allowConsole(/The above error occurred/);
      allowConsole(expected);
      await spec();
      await nextTask();
      for (const [error] of uncaught.calls.allArgs()) expect(String(error)).toMatch(expected);
    });
}

/** Resolves after the tasks that are already waiting, without a timer's minimum delay. */
export function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Waits until the condition holds. The spec's time limit ends a wait that never does. */
export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 1000) throw new Error(`Never became true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}
