import type { Attempt, RemoteOptions } from '../options.js';
import { reasonOf, remoteError } from '../RemoteError.js';
import { awaitServer } from './awaitServer.js';

/** `import()` takes no integrity or nonce. A preload that has them puts the module where it looks first. */
function preloadModule(href: string, { integrity, nonce }: RemoteOptions): Promise<unknown> {
  const link = Object.assign(
    document.createElement('link'),
    { rel: 'modulepreload', href },
    integrity && { integrity },
    nonce && { nonce },
  );
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => reject(new TypeError('the browser refused to fetch the module'));
    document.head.append(link);
  }).finally(() => link.remove());
}

export async function loadEsm(attempt: Attempt, options: RemoteOptions): Promise<unknown> {
  const { url, freshUrl, signal } = attempt;
  const { integrity, nonce } = options;
  // The fragment keeps it apart from the same module loaded unchecked.
  const href = integrity ? `${freshUrl}#${encodeURIComponent(integrity)}` : freshUrl;
  await awaitServer(attempt, { src: href, crossOrigin: 'anonymous', integrity, nonce });
  try {
    if (integrity || nonce) await preloadModule(href, options);
    signal.throwIfAborted();
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ href);
  } catch (error) {
    const isFetch =
      error instanceof TypeError && /fetch the module|dynamically imported|module script failed/.test(error.message);
    throw isFetch ? remoteError('network', url, reasonOf(error).replace(/: \S+$/, ''), error) : error;
  }
}
