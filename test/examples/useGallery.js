const { serveExamples } = require('../../examples/serve.ts');
const { useBrowser } = require('../support/browser');

let gallery;

// Outside any `describe`, so it runs when the whole run ends. A failed start has already failed the specs.
afterAll(() =>
  gallery?.then(
    ({ close }) => close(),
    () => {},
  ),
);

/**
 * Like `useBrowser()`, but `open` takes a path in the gallery, such as `hello/`. One build and one server
 * serve every spec of a run.
 */
function useGallery() {
  const browser = useBrowser();
  const started = () => (gallery ??= serveExamples(0));
  return {
    ...browser,
    started,
    open: async (path = '') => browser.open(`${(await started()).url}/${path}`),
  };
}

module.exports = { useGallery };
