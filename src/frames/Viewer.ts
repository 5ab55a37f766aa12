import type { Callback, Props } from '../core/props/component.js';
import { faultFrom } from '../core/errors.js';
import type { Channel, Message } from './Channel.js';
import { decode, encode, type Encoding } from './codec.js';
import { withEvents } from './events.js';
import { keepUnchanged } from './keepUnchanged.js';
import { OverLimit } from './limits.js';

const PING_INTERVAL = 1000;
const MAX_UNANSWERED = 3;

/** One stand-in, as the side that draws it knows it. */
export interface Instance {
  id: string;
  key?: string;
  props: Props;
  contexts: Props;
  /** A function keeps its identity for as long as its owner gives it the same name. */
  callbacks: Map<string, Callback>;
  /** The side that owns it. */
  owner: string;
}

const isRecord = (value: unknown): value is Props => Object.prototype.toString.call(value) === '[object Object]';

/**
 * The stand-ins of one name, on all sides. A side that crashes or closes may say nothing, so the viewer
 * asks. It does the asking because a hidden tab's timers are slowed, but its answers are not.
 */
export class Viewer {
  private readonly instances = new Map<string, Instance>();
  private readonly unanswered = new Map<string, number>();

  constructor(
    private readonly channel: Channel,
    private readonly name: string,
    private readonly onChange: (instances: Instance[]) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Returns the function that ends it. */
  open(): () => void {
    const { channel, name } = this;
    const stop = channel.listen((message, from) => this.receive(message, from), this.onError);
    const timer = setInterval(() => this.ping(), PING_INTERVAL);
    this.changed();
    try {
      channel.send({ type: 'hello', name });
    } catch (error) {
      this.onError(faultFrom(`the props of "${name}" could not be asked for`, error));
    }
    return () => {
      clearInterval(timer);
      this.instances.clear();
      stop();
    };
  }

  private changed(): void {
    this.onChange([...this.instances.values()]);
  }

  private drop(isGone: (instance: Instance) => boolean): void {
    const gone = [...this.instances.values()].filter(isGone);
    gone.forEach(({ id }) => this.instances.delete(id));
    if (gone.length) this.changed();
  }

  private ping(): void {
    const { instances, unanswered } = this;
    const owners = new Set([...instances.values()].map(({ owner }) => owner));
    for (const owner of owners) {
      const count = unanswered.get(owner) ?? 0;
      unanswered.set(owner, count + 1);
      if (count >= MAX_UNANSWERED) this.drop((instance) => instance.owner === owner);
    }
    if (owners.size) this.channel.trySend({ type: 'ping' });
  }

  private receive(message: Message, from: string): void {
    const { instances, unanswered } = this;
    // An owner that was only frozen or busy gets its place back.
    if (unanswered.get(from)! > MAX_UNANSWERED && unanswered.delete(from))
      this.channel.trySend({ type: 'hello', name: this.name });
    unanswered.delete(from);
    this.drop(({ id, owner }) => (message.type === 'gone' && message.id === id) || this.channel.replaces(from, owner));
    if (message.type !== 'props' || message.name !== this.name || typeof message.id !== 'string') return;
    const { id, key } = message;
    const known = instances.get(id);
    const callbacks = new Map<string, Callback>();
    const toFunction = (callback: string): Callback => {
      callbacks.set(callback, known?.callbacks.get(callback) ?? ((...args) => this.call(id, callback, args)));
      return callbacks.get(callback)!;
    };
    try {
      const [props, contexts] = [message.props, message.contexts].map((part) => decode(part, toFunction));
      if (!isRecord(props) || !isRecord(contexts)) return;
      delete props.ref;
      instances.set(id, {
        id,
        key,
        props: keepUnchanged(known?.props, props),
        contexts: keepUnchanged(known?.contexts, contexts),
        callbacks,
        owner: from,
      });
    } catch (error) {
      if (error instanceof OverLimit) this.channel.reportOnce(faultFrom(`props of "${this.name}" were dropped`, error));
      return;
    }
    this.changed();
  }

  private call(id: string, callback: string, args: unknown[]): void {
    if (!this.instances.has(id)) return;
    const events: Event[] = [];
    const encoding: Encoding = { length: 0, onEvent: (event) => events.push(event) };
    try {
      const encoded = args.map((arg, index) => encode(arg, `argument.${index}`, encoding));
      withEvents(events, () => this.channel.send({ type: 'call', id, callback, args: ['Array', ...encoded] }));
    } catch (error) {
      this.onError(
        faultFrom(
          `a call to ${callback.replace(/^\["\w+","|"\]$/g, '').replaceAll('","', '.')} of "${this.name}" was not sent`,
          error,
        ),
      );
    }
  }
}
