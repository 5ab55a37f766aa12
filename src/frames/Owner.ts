import type { Callback, Props } from '../core/component.js';
import { faultFrom } from '../core/errors.js';
import type { Channel, Message } from './Channel.js';
import { decode, encode, type Encoded } from './codec.js';
import { newId } from './transports/Transport.js';

/** One mounted stand-in. It sends its props, and takes calls to the functions among them. */
export class Owner {
  private readonly id = newId();
  private offered = new Map<string, Callback>();
  private message?: Message;
  private sent?: string;
  private reported = new Set<string>();

  constructor(
    private readonly channel: Channel,
    private readonly name: string,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Returns the function that ends it. */
  open(): () => void {
    const { channel, id } = this;
    const stop = channel.listen((message) => this.receive(message));
    const leave = (): void => channel.trySend({ type: 'gone', id });
    const comeBack = (event: PageTransitionEvent): unknown => event.persisted && this.resend();
    window.addEventListener('pagehide', leave);
    window.addEventListener('pageshow', comeBack);
    return () => {
      window.removeEventListener('pagehide', leave);
      window.removeEventListener('pageshow', comeBack);
      this.message = undefined;
      this.sent = undefined;
      this.offered.clear();
      leave();
      stop();
    };
  }

  /** Sends nothing if only the identity of functions has changed: calls always reach the latest. */
  offer(props: Props, contexts: Props, key?: string): void {
    const { id, name, reported } = this;
    this.offered = new Map();
    this.reported = new Set();
    const encodeEach = (kind: string, values: Props): Encoded => [
      'Object',
      ...Object.entries(values).flatMap(([field, value]) => {
        try {
          const callbacks: [string, Callback][] = [];
          const encoded = encode(value, [kind, field], (...entry) => callbacks.push(entry));
          callbacks.forEach((entry) => this.offered.set(...entry));
          return [[field, encoded]];
        } catch (error) {
          const text = `the ${kind} "${field}" of "${name}" cannot be sent. Pass plain data and functions`;
          if (!reported.has(text)) this.onError(faultFrom(text, error));
          this.reported.add(text);
          return [];
        }
      }),
    ];
    this.message = {
      type: 'props',
      id,
      name,
      key,
      props: encodeEach('prop', props),
      contexts: encodeEach('context', contexts),
    };
    const last = this.sent;
    this.sent = JSON.stringify(this.message);
    if (this.sent !== last) this.resend();
  }

  private resend(): void {
    try {
      if (this.message) this.channel.send(this.message);
    } catch (error) {
      this.onError(faultFrom(`the props of "${this.name}" were not sent`, error));
    }
  }

  private receive(message: Message): void {
    if (message.type === 'hello' && message.name === this.name) this.resend();
    if (message.type !== 'call' || message.id !== this.id) return;
    let args: unknown;
    try {
      args = decode(message.args);
    } catch {
      return;
    }
    try {
      if (Array.isArray(args)) this.offered.get(message.callback)?.(...args);
    } catch (error) {
      this.onError(error);
    }
  }
}
