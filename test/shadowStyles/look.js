// What a spec can ask of `window.root`, which is a document or a shadow root.

async function until(test, what) {
  const deadline = Date.now() + 5000;
  while (!test()) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  return test();
}

const query = (selector) => window.root.querySelector(selector);
const find = (selector) => until(() => query(selector), selector);

window.look = {
  async style(selector, name) {
    const node = await find(selector);
    for (const animation of node.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
    return getComputedStyle(node)[name];
  },
  box: async (selector) => (await find(selector)).getBoundingClientRect().toJSON(),
  value: async (selector) => (await find(selector)).value,
  gone: (selector) => until(() => !query(selector), `${selector} to go`),
  hasFocus: (selector) => !!window.root.activeElement?.matches(selector),
  countStyles: () => window.root.querySelectorAll('style[data-emotion]').length,
};
