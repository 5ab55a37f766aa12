import React from 'react';
import { createRoot } from 'react-dom/client';

const errorFallback = ({ error, retry }) => (
  <a title={error.message} data-url={error.url} onClick={retry}>
    {error.code}
  </a>
);

/** Shows a remote in a root of its own, and resolves to its text once that is not the fallback. */
export function show(remoteComponent, options) {
  const element = document.body.appendChild(document.createElement('section'));
  const Remote = remoteComponent({ fallback: '…', errorFallback, ...options });
  createRoot(element).render(<Remote name="Io" />);
  return new Promise((resolve) => {
    const look = () => (element.querySelector('*:not(div)') ? resolve(element.textContent) : setTimeout(look, 5));
    look();
  });
}
