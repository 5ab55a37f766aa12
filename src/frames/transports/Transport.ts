/** Carries text between the sides, in order. It may hand a side its own messages back. */
export interface Transport {
  /** It may throw, and the error is reported. */
  send(message: string): void;
  /** Returns a function that stops the listening. */
  subscribe(listener: (message: string) => void): () => void;
  /** Set where the other end is one window, so that a new page there means that the last is gone. */
  readonly oneWindow?: boolean;
}

/** Different for each side, in every tab. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
