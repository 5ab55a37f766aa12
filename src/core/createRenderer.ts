import type { ReactNode } from 'react';
import { createRoot, render } from './reactDom.js';
import { Boundary } from './views.js';

/** Makes a React root outside the document, on any React version, and returns its render function. */
export function createRenderer(): (node: ReactNode) => void {
  const container = document.createElement('div');
  const root = createRoot?.(container, {
    // React 19 only. Our boundaries report to the host; the user's own keep React's logging.
    onCaughtError(error, { errorBoundary }) {
      if (!(errorBoundary instanceof Boundary)) console.error(error);
    },
  });
  return (node) => (root ? root.render(node) : render(node, container));
}
