import { describe, fault } from '../../core/errors.js';
import type { Transport } from './Transport.js';

function isExact(origin: string): boolean {
  try {
    return new URL(origin).origin === origin;
  } catch {
    return false;
  }
}

/** A new frame or pop-up is still on our origin, and the browser logs an error for each message to it. */
function isElsewhere(target: Window, origin: string): boolean {
  try {
    return target.origin !== origin;
  } catch {
    return origin === window.origin;
  }
}

/**
 * Talks to one other window through `postMessage`, and hears only that window on that origin.
 *
 * @param target The window, or a function that gives it once there is one.
 * @param origin Its exact origin.
 * @example
 * windowTransport(() => frame.contentWindow, 'https://charts.example');
 */
export function windowTransport(target: Window | (() => Window | null | undefined), origin: string): Transport {
  if (!isExact(origin)) {
    throw fault(
      `windowTransport got ${describe(origin)} as an origin. Give the exact one, such as "https://app.example", with no path.`,
    );
  }
  if (!(typeof target === 'function' || (target && target.window === target))) {
    throw fault(`windowTransport got ${describe(target)} as its window. Pass a window, or a function that gives one.`);
  }
  const find = typeof target === 'function' ? target : () => target;
  return {
    // The last words of a page that unloads come with no source, and so are not heard.
    oneWindow: true,
    send(message) {
      const other = find();
      if (other && !other.closed && !isElsewhere(other, origin)) other.postMessage(message, origin);
    },
    subscribe(listener) {
      const onMessage = ({ source, origin: from, data }: MessageEvent<unknown>): void => {
        if (source && source === find() && from === origin && typeof data === 'string') listener(data);
      };
      window.addEventListener('message', onMessage);
      return () => window.removeEventListener('message', onMessage);
    },
  };
}
