import type { Transport } from './Transport.js';

/**
 * Joins React roots in one page. Give them the same transport.
 *
 * @example
 * const transport = localTransport();
 */
export function localTransport(): Transport {
  const listeners = new Set<(message: string) => void>();
  return {
    send: (message) => [...listeners].forEach((listener) => listener(message)),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
