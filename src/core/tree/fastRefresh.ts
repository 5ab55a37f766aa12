/** What Vite's React plugins put on `window` in development. */
interface ViteWindow {
  __registerBeforePerformReactRefresh?(listener: () => void): void;
}

let waiting: (() => void)[] | undefined;

/**
 * Runs `task` after Vite's next Fast Refresh, if the page has that. React remounts a failed boundary by itself,
 * but only notes failures from the first refresh on, and so misses a typo that was there when the page loaded.
 */
export function afterFastRefresh(task: () => void): void {
  const register = (window as ViteWindow).__registerBeforePerformReactRefresh;
  if (!register) return;
  if (!waiting) {
    register(() => {
      for (const due of waiting!.splice(0)) setTimeout(due);
    });
  }
  waiting ??= [];
  waiting.push(task);
}
