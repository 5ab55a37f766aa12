import React from 'react';
import ReactDOM from 'react-dom';

const legacy = ReactDOM as unknown as { render(element: null, container: Element): void };

let container: Element | undefined;

/** React 16 may put effects off until a real frame, which no side waits for. It runs them before any render. */
export function flushEffects(): void {
  // Without `MessageChannel`, as under Jest, it uses the side's timers, and each render would start another.
  if (!React.version.startsWith('16.') || typeof MessageChannel !== 'function') return;
  legacy.render(null, (container ??= document.createElement('div')));
}
