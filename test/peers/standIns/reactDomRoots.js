// React 19 removed `render` and `unmountComponentAtNode`, and 18 logs an error for each call. Older ones use their own.
const ReactDOM = require('react-dom');

const roots = new WeakMap();

function render(element, container) {
  if (!roots.has(container)) roots.set(container, require('react-dom/client').createRoot(container));
  ReactDOM.flushSync(() => roots.get(container).render(element));
}

function unmountComponentAtNode(container) {
  roots.get(container)?.unmount();
  return roots.delete(container);
}

module.exports = parseInt(require('react').version) < 18 ? ReactDOM : { render, unmountComponentAtNode };
