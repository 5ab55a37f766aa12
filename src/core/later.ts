/** Runs `task` when the current script ends, before the browser paints. */
export function later(task: () => void): void {
  void Promise.resolve().then(task);
}
