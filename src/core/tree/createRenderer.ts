import type { ErrorInfo, ReactNode } from 'react';
import { defaultErrorLog } from '../internals/defaultErrorLog.js';
import { createRoot, render } from '../react/reactDom.js';

/** A root with no handler of ours, which so has React's own log. */
let plainRoot: object | undefined;

/** React 19 only. Our boundaries report to the host; the user's own keep React's log. */
function onCaughtError(error: unknown, info: ErrorInfo & { errorBoundary?: object }): void {
  if (info.errorBoundary && Reflect.get(info.errorBoundary, 'reportsErrors')) return;
  plainRoot ??= createRoot!(document.createElement('div'));
  const logAsReact = defaultErrorLog(plainRoot);
  if (logAsReact) logAsReact(error, info);
  else console.error(error, info.componentStack);
}

/** Makes a React root outside the document, on any React version, and returns its render function. */
export function createRenderer(): (node: ReactNode) => void {
  const container = document.createElement('div');
  const root = createRoot?.(container, { onCaughtError });
  return (node) => (root ? root.render(node) : render(node, container));
}
