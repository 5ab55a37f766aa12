// Neither a script nor an `import()` can be aborted. Six that hang take all of a browser's connections to their origin.
import type { Attempt } from '../options.js';

/** How the script will be asked for. A preload serves it only if they agree. */
type ScriptRequest = Partial<Pick<HTMLScriptElement, 'crossOrigin' | 'integrity' | 'nonce'>> & { src: string };

/** Chromium cancels a preload whose link is removed. Firefox does not, and nothing but the name tells them apart. */
const cancelsPreloads = (): boolean => /Chrom(e|ium)\//.test(navigator.userAgent);

/** The origins that have let a request time out, and have not answered since. */
const silent = new Set<string>();

function preload(
  { src, crossOrigin = null, integrity = '', nonce = '' }: ScriptRequest,
  signal: AbortSignal,
): Promise<unknown> {
  const link = Object.assign(document.createElement('link'), { rel: 'preload', as: 'script', href: src });
  return new Promise((resolve) => {
    link.onload = resolve;
    // The script itself then fails, and says more.
    link.onerror = resolve;
    signal.addEventListener('abort', resolve);
    document.head.append(Object.assign(link, { crossOrigin, integrity, nonce }));
  }).finally(() => link.remove());
}

async function knockIfSilent(src: string, signal: AbortSignal): Promise<void> {
  const { origin } = new URL(src);
  signal.addEventListener('abort', () => silent.add(origin));
  if (!silent.has(origin)) return;
  await fetch(src, { mode: 'no-cors', credentials: 'include', signal }).catch(() => {});
  if (!signal.aborted) silent.delete(origin);
}

/** Waits for the server in a way that the attempt's timeout can end, and then rejects. */
export async function awaitServer({ signal }: Attempt, request: ScriptRequest): Promise<void> {
  if (!request.src.startsWith('http')) return;
  await (cancelsPreloads() ? preload(request, signal) : knockIfSilent(request.src, signal));
  signal.throwIfAborted();
}
