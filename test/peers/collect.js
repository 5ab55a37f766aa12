/**
 * Declares a peer's specs, less those named in `omit`, and checks how many there are, so that a
 * change in the package or the loader cannot quietly drop some.
 */
exports.collect = (load, { count, omit = [] }) => {
  const { it, xit } = window;
  const names = [];
  window.it = (name, spec) => omit.includes(name) || it(`${names.push(name)}. ${name}`, spec);
  window.xit = () => {};
  try {
    load();
  } finally {
    Object.assign(window, { it, xit });
  }
  it(`number ${count}`, () => expect(names.length).toBe(count));
};
