import { nextTask } from '../karma/console';

/** React's scheduler needs a task or two to get to an effect, and shows nothing of it meanwhile. */
const IDLE_TASKS = 4;

/** Follows an app's digests, timers and frames. Returns a function that waits until none is to come. */
export function trackActivity(module) {
  let busy = false;
  let browser;
  const frames = new Set();

  module.decorator('$$rAF', [
    '$delegate',
    (request) =>
      Object.assign((callback) => {
        const frame = new Promise((resolve) => requestAnimationFrame(resolve)).then(() => frames.delete(frame));
        frames.add(frame);
        return request(callback);
      }, request),
  ]);
  module.run([
    '$rootScope',
    '$browser',
    (scope, $browser) => {
      browser = $browser;
      scope.$watch(() => void (busy = true));
    },
  ]);

  return async function quiet() {
    for (let idle = 0; idle < IDLE_TASKS; idle = busy || frames.size ? 0 : idle + 1) {
      busy = false;
      await Promise.all(frames);
      await new Promise((resolve) => browser.notifyWhenNoOutstandingRequests(resolve));
      await nextTask();
    }
  };
}
