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
