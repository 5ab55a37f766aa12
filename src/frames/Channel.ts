import { faultFrom } from '../core/errors.js';
import type { Encoded } from './codec.js';
import { MAX_LENGTH, tooLong } from './limits.js';
import { newId, unknownVersion, type Transport } from './transports/Transport.js';

const FAMILY = 'ngreact-islands/frames/';
const PROTOCOL = `${FAMILY}1`;
const RETRY_INTERVAL = 1000;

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

/** A later message on the same topic outdates an earlier one. A call has none: it must not come late. */
function topicOf(message: Message): string | undefined {
  if (message.type === 'call') return undefined;
  if ('id' in message) return message.id;
  return message.type === 'hello' ? `hello ${message.name}` : message.type;
}

/** One side's messages on one transport. The side hears its own too, so one page can be owner and viewer. */
export class Channel {
  private readonly side = newSide();
  /** Each with where its errors go. */
  private readonly listeners = new Map<Listener, (error: unknown) => void>();
  /** The messages that the transport refused, by topic. */
  private readonly refused = new Map<string, string>();
  private readonly reported = new Set<string>();
  private retryTimer?: ReturnType<typeof setTimeout>;
  private unsubscribe?: () => void;

  constructor(private readonly transport: Transport) {}

  listen(listener: Listener, onError: (error: unknown) => void): () => void {
    this.listeners.set(listener, onError);
    this.unsubscribe ??= this.transport.subscribe(
      (text) => this.receive(text),
      (error) => this.reportOnce(error),
    );
    this.retryLater();
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size) return;
      this.unsubscribe?.();
      this.unsubscribe = undefined;
      clearTimeout(this.retryTimer);
      this.retryTimer = undefined;
    };
  }

  /** Whether a message from `from` shows that the side `other` is gone. */
  replaces(from: string, other: string): boolean {
    return !!this.transport.oneWindow && pageOf(from) !== page && ![page, pageOf(from)].includes(pageOf(other));
  }

  /** Throws if the message is too long, or the transport begins to fail. All but calls are then tried again. */
  send(message: Message): void {
    const text = JSON.stringify({ protocol: PROTOCOL, from: this.side, ...message });
    if (text.length > MAX_LENGTH) throw tooLong('the message');
    const topic = topicOf(message);
    const wasRefused = topic !== undefined && this.refused.delete(topic);
    try {
      this.transport.send(text);
    } catch (error) {
      if (topic !== undefined) this.refused.set(topic, text);
      this.retryLater();
      if (!wasRefused) throw error;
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

  /** Sends what the transport has refused. */
  retry(): void {
    for (const [topic, text] of [...this.refused]) {
      // A transport that delivers at once may have caused a later message by now.
      if (this.refused.get(topic) !== text) continue;
      this.refused.delete(topic);
      try {
        this.transport.send(text);
      } catch {
        this.refused.set(topic, text);
      }
    }
    this.retryLater();
  }

  /** For what is wrong with the other side, which would be wrong again with each message. */
  reportOnce(error: Error): void {
    const [onError] = this.listeners.values();
    if (!onError || this.reported.has(error.message)) return;
    this.reported.add(error.message);
    onError(error);
  }

  private retryLater(): void {
    if (!this.refused.size || !this.listeners.size) return;
    this.retryTimer ??= setTimeout(() => {
      this.retryTimer = undefined;
      this.retry();
    }, RETRY_INTERVAL);
  }

  private receive(text: string): void {
    let message: Message & { protocol: string; from?: unknown };
    try {
      if (text.length > MAX_LENGTH) {
        if (text.includes(FAMILY)) this.reportOnce(faultFrom('a message was dropped', tooLong('it')));
        return;
      }
      message = JSON.parse(text);
      if (!message.protocol.startsWith(FAMILY)) return;
    } catch {
      // Other code may use the same window or channel.
      return;
    }
    if (message.protocol !== PROTOCOL)
      this.reportOnce(unknownVersion('message', message.protocol.slice(FAMILY.length)));
    else if (typeof message.from === 'string' && message.from !== this.side) this.deliver(message, message.from);
  }

  private deliver(message: Message, from: string): void {
    if (message.type === 'ping') this.trySend({ type: 'pong' });
    for (const listener of [...this.listeners.keys()]) listener(message, from);
  }
}
