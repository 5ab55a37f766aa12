import { createContext, createElement, useContext, type Context, type ReactElement, type ReactNode } from 'react';
import { describe, fault } from '../core/errors.js';
import { Channel } from './Channel.js';
import type { Transport } from './transports/Transport.js';

export interface FrameProviderProps {
  /** Make it once, outside the render. */
  transport: Transport;
  children?: ReactNode;
}

/** What `scatter` and `materialize` take. */
export interface FrameOptions {
  /** The contexts that go along, under names that both sides agree on. */
  contexts?: Record<string, { Provider: unknown; Consumer: unknown }>;
}

const ChannelContext = createContext<Channel | undefined>(undefined);
const channels = new WeakMap<Transport, Channel>();

/**
 * Gives the stand-ins and real components below it their transport.
 *
 * @example
 * <FrameProvider transport={transport}><App /></FrameProvider>
 */
export function FrameProvider({ transport, children }: FrameProviderProps): ReactElement {
  if (typeof transport?.send !== 'function' || typeof transport.subscribe !== 'function') {
    throw fault(
      `FrameProvider got ${describe(transport)} as its transport. Pass one, such as broadcastTransport("name").`,
    );
  }
  if (!channels.has(transport)) channels.set(transport, new Channel(transport));
  return createElement(ChannelContext.Provider, { value: channels.get(transport) }, children);
}

export function useChannel(name: string): Channel {
  const channel = useContext(ChannelContext);
  if (channel) return channel;
  throw fault(`"${name}" has no transport. Put a <FrameProvider> above it; for an island, in the app's wrapper.`);
}

/** Checks the arguments that `scatter` and `materialize` share, and lists the contexts. */
export function contextsOf(name: string, { contexts = {} }: FrameOptions): [string, Context<unknown>][] {
  if (typeof name !== 'string')
    throw fault(`a component for another frame got ${describe(name)} as its name. Pass text.`);
  return Object.entries(contexts).map(([key, context]) => {
    if (context?.Provider) return [key, context as Context<unknown>];
    throw fault(`contexts.${key} of "${name}" is ${describe(context)}. Pass what createContext returned.`);
  });
}
