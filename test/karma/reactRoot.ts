import { flushSync } from 'react-dom';
import { createRoot, render } from '../../src/core/react/reactDom';

const roots = [];

afterEach(() => {
  for (const root of roots.splice(0)) {
    root.render(null);
    root.element.remove();
  }
});

/** A plain React app in the page, on any React version. It renders synchronously, and ends with the spec. */
export const renderReact = (content, parent = document.body) =>
  renderInto(parent.appendChild(document.createElement('div')), content);

/** The same, in an element that is there already. */
export function renderInto(element, content) {
  const root = createRoot?.(element);
  const app = { element, render: (node) => flushSync(() => (root ? root.render(node) : render(node, element))) };
  roots.push(app);
  app.render(content);
  return app;
}
