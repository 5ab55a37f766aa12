import { fault } from '../../core/errors.js';

/** Carries text between the sides, in order. It may hand a side its own messages back. */
export interface Transport {
  /** It may throw, and the error is reported. Props are then sent again. */
  send(message: string): void;
  /** Returns a function that stops the listening. `onError` takes what arrived and cannot be read. */
  subscribe(listener: (message: string) => void, onError?: (error: Error) => void): () => void;
  /** Set where the other end is one window, so that a new page there means that the last is gone. */
  readonly oneWindow?: boolean;
}

export const unknownVersion = (format: string, version: string | number): Error =>
  fault(
    `another frame or tab uses version ${version} of the ${format} format, and is ignored: this release reads version 1. ` +
      'Reload the older side, or give both the same release.',
  );

/** Different for each side, in every tab. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
