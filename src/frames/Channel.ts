import { fault } from '../core/errors.js';
import type { Encoded } from './codec.js';
import { newId, type Transport } from './transports/Transport.js';

const PROTOCOL = 'ngreact-islands/frames/1';
const MAX_LENGTH = 1_000_000;

/** An owner holds a stand-in, and a viewer draws it. `id` names one mounted stand-in. */
export type Message =
  | { type: 'props'; id: string; name: string; key?: string; props: Encoded; contexts: Encoded }
  | { type: 'gone'; id: string }
  | { type: 'call'; id: string; callback: string; args: Encoded }
  /** A viewer asks for the current props of this name. */
  | { type: 'hello'; name: string }
  /** A viewer asks who is there, and each side answers. */
  | { type: 'ping' | 'pong' };

let page: string | undefined;

function newSide(): string {
  page ??= newId();
  return `${page}.${newId()}`;
}

const pageOf = (side: string): string => side.split('.')[0];

type Listener = (message: Message, from: string) => void;

/** One side's messages on one transport. The side hears its own too, so one page can be owner and viewer. */
export class Channel {
  private readonly side = newSide();
  private readonly listeners = new Set<Listener>();
  private unsubscribe?: () => void;

  constructor(private readonly transport: Transport) {}

  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    this.unsubscribe ??= this.transport.subscribe((text) => this.receive(text));
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size) return;
      this.unsubscribe?.();
      this.unsubscribe = undefined;
    };
  }

  /** Whether a message from `from` shows that the side `other` is gone. */
  replaces(from: string, other: string): boolean {
    return !!this.transport.oneWindow && pageOf(from) !== page && ![page, pageOf(from)].includes(pageOf(other));
  }

  /** Throws if the message is too long, or the transport fails. */
  send(message: Message): void {
    const text = JSON.stringify({ protocol: PROTOCOL, from: this.side, ...message });
    if (text.length > MAX_LENGTH) {
      throw fault(
        `a message of ${text.length} characters is over the limit of ${MAX_LENGTH}. Send less, or an id to fetch by.`,
      );
    }
    try {
      this.transport.send(text);
    } finally {
      this.deliver(message, this.side);
    }
  }

  /** For a message that nobody waits for. A transport that fails is reported where props or calls are lost. */
  trySend(message: Message): void {
    try {
      this.send(message);
    } catch {
      // See above.
    }
  }

  private receive(text: string): void {
    let message: (Message & { protocol?: unknown; from?: unknown }) | undefined;
    try {
      if (text.length <= MAX_LENGTH) message = JSON.parse(text);
    } catch {
      // Other code may use the same window or channel.
    }
    if (message?.protocol === PROTOCOL && typeof message.from === 'string' && message.from !== this.side)
      this.deliver(message, message.from);
  }

  private deliver(message: Message, from: string): void {
    if (message.type === 'ping') this.trySend({ type: 'pong' });
    for (const listener of [...this.listeners]) listener(message, from);
  }
}
