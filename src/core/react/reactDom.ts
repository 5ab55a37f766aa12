import type { ReactNode } from 'react';
import type { createRoot as CreateRoot } from 'react-dom/client';
import client from './client.cjs';

/** React 18 and later have `createRoot`. Without it, `render` is there. */
export const { createRoot, render } = client as {
  createRoot?: typeof CreateRoot;
  render: (node: ReactNode, container: Element) => void;
};
