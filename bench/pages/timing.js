/** The time of `work` and of the microtasks that it queues, in ms, as the mean of `times` calls. */
export async function timed(work, times = 1) {
  await new Promise((resolve) => setTimeout(resolve));
  const start = performance.now();
  for (let index = 0; index < times; index++) {
    work(index);
    for (let tick = 0; tick < 4; tick++) await null;
  }
  return (performance.now() - start) / times;
}

/** Ends the benchmark unless the elements hold exactly these texts. */
export function check(step, selector, expected) {
  const found = [...document.querySelectorAll(selector)].map((element) => element.textContent);
  if (found.join('\n') !== expected.join('\n')) {
    throw new Error(`After "${step}", ${found.length} elements differ from the ${expected.length} expected.`);
  }
}

/** Resolves once the browser has laid out and painted the next frame. */
export const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Resolves once a frame has been painted that began with `isShown` true. */
export async function paintedWith(step, isShown) {
  const deadline = performance.now() + 20_000;
  do {
    if (performance.now() > deadline) throw new Error(`After "${step}", the screen never showed the expected rows.`);
    await new Promise(requestAnimationFrame);
  } while (!isShown());
  await scheduler.postTask(() => {}, { priority: 'user-blocking' });
}

/** The longest that the page could not answer a message while `work` ran, in ms. No task can have been longer. */
export async function longestTask(work) {
  const { port1, port2 } = new MessageChannel();
  let [longest, last] = [0, performance.now()];
  port1.onmessage = () => {
    const now = performance.now();
    [longest, last] = [Math.max(longest, now - last), now];
    port2.postMessage(null);
  };
  port2.postMessage(null);
  await work();
  port1.close();
  return Math.max(longest, performance.now() - last);
}
