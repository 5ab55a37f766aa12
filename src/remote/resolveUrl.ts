import { describe } from '../core/errors.js';
import { withRetries, withTimeout } from './attempts.js';
import type { CommonOptions } from './options.js';
import { reasonOf, remoteError } from './RemoteError.js';

interface Resolution {
  promise: Promise<string>;
  url?: string;
}

/** A function is asked once, however many islands use it, until its remote fails. */
const resolutions = new WeakMap<object, Resolution>();

function absolute(text: unknown): string {
  let url: URL | undefined;
  try {
    if (typeof text === 'string' && text.trim()) url = new URL(text, document.baseURI);
  } catch {
    // Reported below.
  }
  if (!url) throw remoteError('bad-url', '', `${describe(text)} is no URL`);
  if (/^(java|vb)script:$/.test(url.protocol))
    throw remoteError('bad-url', url.href, `${url.protocol} URLs are refused`);
  return url.href;
}

/** The URL, if it is known without waiting. */
export function knownUrl({ url }: CommonOptions): string | undefined {
  try {
    return typeof url === 'function' ? resolutions.get(url)?.url : absolute(url);
  } catch {
    return undefined;
  }
}

export function forgetUrl({ url }: CommonOptions): void {
  if (typeof url === 'function') resolutions.delete(url);
}

export async function resolveUrl(options: CommonOptions): Promise<string> {
  const { url: find } = options;
  if (typeof find !== 'function') return absolute(find);
  if (!resolutions.has(find)) {
    const ask = async (): Promise<string> => {
      try {
        return await find();
      } catch (error) {
        throw remoteError('network', '', `the url function threw: ${reasonOf(error)}`, error);
      }
    };
    const resolution: Resolution = {
      promise: withRetries(options, () => withTimeout('', options, ask)).then(
        (text) => (resolution.url = absolute(text)),
      ),
    };
    resolutions.set(find, resolution);
    resolution.promise.catch(() => forgetUrl(options));
  }
  return resolutions.get(find)!.promise;
}

export interface Asked {
  options: CommonOptions;
  answer: Promise<string>;
}

/** A failure is an answer too, for comparing. */
const outcome = (answer: Promise<string>): Promise<string | undefined> => answer.catch(() => undefined);

function askAfresh(options: CommonOptions): Promise<string | undefined> {
  const { url } = options;
  return outcome(resolveUrl({ ...options, url: typeof url === 'function' ? () => url() : url }));
}

/**
 * Whether two functions differ in their answers, and each keeps to its own. Copies of one that signs its URL, or takes
 * turns among mirrors, do not. The new one is asked twice in a row, so that taking turns cannot look like keeping to one.
 */
export async function leadsElsewhere(options: CommonOptions, earlier: Asked): Promise<boolean> {
  const [before, now] = await Promise.all([earlier.answer, resolveUrl(options)].map(outcome));
  return now !== before && now === (await askAfresh(options)) && before === (await askAfresh(earlier.options));
}
