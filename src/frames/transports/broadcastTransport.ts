import { describe, fault } from '../../core/errors.js';
import type { Transport } from './Transport.js';

/**
 * Joins all tabs and frames of one origin that use this name, through a `BroadcastChannel`.
 *
 * @example
 * const transport = broadcastTransport('dashboard');
 */
export function broadcastTransport(name: string): Transport {
  if (typeof name !== 'string') throw fault(`broadcastTransport got ${describe(name)} as its name. Pass text.`);
  const listeners = new Set<(message: string) => void>();
  let channel: BroadcastChannel | undefined;
  return {
    send: (message) => channel?.postMessage(message),
    // Open only while someone listens, since an open channel is never collected.
    subscribe(listener) {
      listeners.add(listener);
      channel ??= Object.assign(new BroadcastChannel(`ngreact-islands:${name}`), {
        onmessage: ({ data }: MessageEvent<unknown>) =>
          typeof data === 'string' && listeners.forEach((each) => each(data)),
      });
      return () => {
        listeners.delete(listener);
        if (listeners.size) return;
        channel?.close();
        channel = undefined;
      };
    },
  };
}
