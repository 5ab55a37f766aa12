import type { AnyComponent } from '../core/props/component.js';
import { describe } from '../core/errors.js';
import { withRetries, withTimeout } from './attempts.js';
import type { CommonOptions, Source } from './options.js';
import { pickComponent } from './pickComponent.js';
import { evaluationError, refuseOptions, withRemedy, type RemoteError } from './RemoteError.js';
import { forgetUrl, knownUrl, resolveUrl } from './resolveUrl.js';
import { checkWhen } from './when.js';

interface Entry {
  promise: Promise<{ exports: unknown }>;
  loaded?: { exports: unknown };
  /** By `export`. A namespace that other scripts add to would give another answer later. */
  picked: Map<string | undefined, AnyComponent>;
}

/** Every module that is loading or has loaded. One that fails is taken out. */
const entries = new Map<string, Entry>();

/** The browser keeps a failed module for the life of the page, and may keep a wrong answer for longer. */
const freshUrls = new Map<string, string>();
let lastRetry = Date.now();

/** One component's wrong name is no reason for the others to load their module again. */
export const isMistyped = (error?: RemoteError): boolean => error?.code === 'missing-export';

function markFailed(url: string): void {
  const mark = `retry=${(++lastRetry).toString(36)}`;
  const [address] = url.split('#');
  // A signature covers the query. A fragment gets past the module map at least, if not the HTTP cache.
  const takesQuery = url.startsWith('http') && !/[?&][\w-]*sig(nature)?=/i.test(url);
  freshUrls.set(url, `${address}${takesQuery ? (address.includes('?') ? '&' : '?') : '#'}${mark}`);
}

function checkOptions(url: string, { timeout = 1, retries = 0, integrity, when }: CommonOptions): void {
  if (!(timeout > 0)) refuseOptions(url, `timeout is ${describe(timeout)}, not a number of ms above 0`);
  if (!(retries >= 0)) refuseOptions(url, `retries is ${describe(retries)}, not a count`);
  checkWhen(url, when);
  // A browser checks nothing where it cannot read the hash.
  if (integrity !== undefined && !/^\s*(sha(256|384|512)-[\w+/-]+=*(\s+|$))+$/.test(integrity)) {
    refuseOptions(url, `integrity is ${describe(integrity)}, not a hash such as "sha384-…"`);
  }
}

const keyOf = <Options extends CommonOptions>(source: Source<Options>, url: string, options: Options): string =>
  JSON.stringify([url, options.integrity, ...source.identify(options)]);

async function loadModule<Options extends CommonOptions>(
  source: Source<Options>,
  url: string,
  options: Options,
): Entry['promise'] {
  try {
    return await withRetries(options, () =>
      withTimeout(url, options, (signal) =>
        source.load({ url, freshUrl: freshUrls.get(url) ?? url, signal }, options),
      ).then(
        (exports) => ({ exports }),
        (error: unknown) => {
          const failure = evaluationError(url, error);
          if (!isMistyped(failure)) markFailed(url);
          throw failure;
        },
      ),
    );
  } catch (thrown) {
    const error = thrown as RemoteError;
    throw await withTimeout(
      url,
      options,
      async (signal) => (await source.explain?.(error, signal, options)) ?? error,
    ).catch(() => error);
  }
}

/** Drops a module, so that the next load asks the server again. */
export function forget<Options extends CommonOptions>(source: Source<Options>, url: string, options: Options): void {
  entries.delete(keyOf(source, url, options));
  markFailed(url);
  forgetUrl(options);
}

function pick({ loaded, picked }: Entry, url: string, name?: string): AnyComponent {
  if (!picked.has(name)) picked.set(name, pickComponent(url, loaded!.exports, name));
  return picked.get(name)!;
}

/** The component, if it has loaded already. */
export function peek<Options extends CommonOptions>(
  source: Source<Options>,
  options: Options,
): { url: string; component: AnyComponent } | undefined {
  const url = knownUrl(options);
  const entry = url ? entries.get(keyOf(source, url, options)) : undefined;
  try {
    return url && entry?.loaded ? { url, component: pick(entry, url, options.export) } : undefined;
  } catch {
    return undefined;
  }
}

export async function loadFrom<Options extends CommonOptions>(
  source: Source<Options>,
  url: string,
  options: Options,
): Promise<AnyComponent> {
  checkOptions(url, options);
  const key = keyOf(source, url, options);
  const entry: Entry = entries.get(key) ?? { promise: loadModule(source, url, options), picked: new Map() };
  entries.set(key, entry);
  try {
    entry.loaded = await entry.promise;
    return pick(entry, url, options.export);
  } catch (thrown) {
    const error = evaluationError(url, thrown);
    const isCurrent = entries.get(key) === entry;
    if (isCurrent && !isMistyped(error)) forget(source, url, options);
    else if (isCurrent && !entry.loaded) entries.delete(key);
    forgetUrl(options);
    throw withRemedy(error, source.remedies?.(options)[error.code]);
  }
}

export function preload<Options extends CommonOptions>(source: Source<Options>, options: Options): Promise<void> {
  const loading = resolveUrl(options).then(async (url) => void (await loadFrom(source, url, options)));
  // A caller that does not wait leaves no unhandled rejection: the component will try again.
  loading.catch(() => {});
  return loading;
}
