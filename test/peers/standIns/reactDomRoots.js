// React 19 removed `render` and `unmountComponentAtNode`, and 18 logs an error for each call. Older ones use their own.
const ReactDOM = require('react-dom');

const roots = new WeakMap();

/** Webpack takes a missing module for an error unless it is in a `try`, and this one is missing before React 18. */
function loadClient() {
  try {
    return require('react-dom/client');
  } catch {
    return undefined;
  }
}

function render(element, container) {
  if (!roots.has(container)) roots.set(container, loadClient().createRoot(container));
  ReactDOM.flushSync(() => roots.get(container).render(element));
}

function unmountComponentAtNode(container) {
  roots.get(container)?.unmount();
  return roots.delete(container);
}

module.exports = parseInt(require('react').version) < 18 ? ReactDOM : { render, unmountComponentAtNode };
