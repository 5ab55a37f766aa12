import { batchState } from '../core/timing/commit.js';
import type { Props } from '../core/props/component.js';
import { faultFrom } from '../core/errors.js';
import { isRendering } from '../core/internals/isRendering.js';
import { Callbacks, type Offers } from './Callbacks.js';
import type { Channel, Message } from './Channel.js';
import { decode, encode, type Encoded, type Encoding } from './codec.js';
import { MAX_LENGTH, OverLimit } from './limits.js';
import { newId } from './transports/Transport.js';

/** One mounted stand-in. It sends its props, and takes calls to the functions among them. */
export class Owner {
  private readonly id = newId();
  private readonly callbacks = new Callbacks();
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
    const stop = channel.listen((message) => this.receive(message), this.onError);
    const leave = (): void => channel.trySend({ type: 'gone', id });
    const comeBack = (event: PageTransitionEvent): unknown => event.persisted && this.resend();
    window.addEventListener('pagehide', leave);
    window.addEventListener('pageshow', comeBack);
    return () => {
      window.removeEventListener('pagehide', leave);
      window.removeEventListener('pageshow', comeBack);
      this.message = undefined;
      this.sent = undefined;
      leave();
      stop();
    };
  }

  /** Sends nothing if handlers were only made anew: calls reach the latest. */
  offer(props: Props, contexts: Props, key?: string): void {
    const { id, name, reported } = this;
    const offers: Offers = new Map();
    const errors = new Map<string, unknown>();
    let length = 0;
    let fits = true;
    const encodeEach = (kind: string, values: Props): Encoded => [
      'Object',
      ...Object.entries(values).flatMap(([field, value]) => {
        const found: Offers = new Map();
        const encoding: Encoding = {
          length,
          onFunction(callback, path) {
            const unnamed = ['function'];
            found.set(unnamed, { callback, path: [kind, ...path] });
            return unnamed;
          },
        };
        try {
          const encoded = encode(value, field, encoding);
          length = encoding.length;
          found.forEach((offer, unnamed) => offers.set(unnamed, offer));
          return [[field, encoded]];
        } catch (error) {
          const remedy = error instanceof OverLimit ? '' : '. Pass plain data and functions';
          if (encoding.length > MAX_LENGTH) {
            fits = false;
            errors.set(`the props of "${name}" were not sent`, error);
          } else errors.set(`the ${kind} "${field}" of "${name}" cannot be sent${remedy}`, error);
          return [];
        }
      }),
    ];
    const parts = { props: encodeEach('prop', props), contexts: encodeEach('context', contexts) };
    this.callbacks.update([parts.props, parts.contexts], offers);
    this.message = fits ? { type: 'props', id, name, key, ...parts } : undefined;
    this.reported = new Set(errors.keys());
    for (const [text, error] of errors) if (!reported.has(text)) this.onError(faultFrom(text, error));
    const last = this.sent;
    this.sent = JSON.stringify(this.message);
    if (this.sent === last) this.channel.retry();
    else this.resend();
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
    } catch (error) {
      if (error instanceof OverLimit) this.channel.reportOnce(faultFrom(`a call to "${this.name}" was dropped`, error));
      return;
    }
    const callback = this.callbacks.get(message.callback);
    if (!callback || !Array.isArray(args)) return;
    const call = (): void => void callback(...args);
    try {
      // As for a click, its state is committed before the next call, which may be for a row that this one removes.
      if (isRendering()) call();
      else batchState(call);
    } catch (error) {
      this.onError(error);
    }
  }
}
