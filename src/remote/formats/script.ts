import type { Props } from '../../core/component.js';
import type { Attempt, RemoteOptions } from '../options.js';
import { evaluationError, reasonOf, refuseOptions, remoteError, type RemoteError } from '../RemoteError.js';
import { sharedReact } from '../sharedReact.js';

/** Module Federation lets plugins make the element. */
type ScriptOptions = RemoteOptions & { createScript?: (src: string) => HTMLScriptElement | undefined };

const globalsOf = new WeakMap<object, Props>();
const offered = new Set<string>();

/** What our scripts have left on `window`. A later script that leaves nothing must not be given one of these. */
const claimed = new WeakSet<object>();

/** Keeps a script's errors off the page, and returns a function that stops and gives the first. */
export function catchErrorsOf(script: HTMLScriptElement): () => unknown {
  let thrown: unknown;
  const listener = (event: ErrorEvent): void => {
    if (document.currentScript !== script) return;
    // Without CORS, the browser gives only the words "Script error."
    thrown ??= event.error ?? new Error(event.message);
    event.preventDefault();
  };
  window.addEventListener('error', listener);
  return () => (window.removeEventListener('error', listener), thrown);
}

/** While the script runs it sees our value. The page keeps its own, if it has one. */
function offerGlobal(name: string, value: unknown): void {
  if (offered.has(name)) return;
  offered.add(name);
  let own = (window as object as Props)[name] ?? value;
  // This fails, and changes nothing, where the page has declared the name with `var`.
  Reflect.defineProperty(window, name, {
    configurable: true,
    get: () => globalsOf.get(document.currentScript!)?.[name] ?? own,
    set: (next) => (own = next),
  });
}

/** Runs a classic script, and resolves to what `read` then finds. `nothing` says what it failed to do. */
function runScript(
  { url, freshUrl }: Attempt,
  { shared, integrity, nonce, createScript }: ScriptOptions,
  read: () => unknown,
  nothing: string,
  cors = !!integrity,
): Promise<unknown> {
  const react = sharedReact();
  const globals: Props = {
    ...shared,
    React: react.react,
    ReactDOM: Object.assign({}, react['react-dom'], react['react-dom/client']),
  };
  const script = Object.assign(
    createScript?.(freshUrl) ?? document.createElement('script'),
    nonce && { nonce },
    integrity && { integrity },
    cors && { crossOrigin: 'anonymous' },
  );
  script.src ||= freshUrl;
  globalsOf.set(script, globals);
  for (const name in globals) offerGlobal(name, globals[name]);
  const before = read();
  const finish = catchErrorsOf(script);
  return new Promise((resolve, reject) => {
    // `load` follows the script's run at once, with no other script in between.
    script.onload = () => {
      const thrown = finish();
      const value = read();
      const isNew = Object(value) === value && value !== before && !claimed.has(value as object);
      if (isNew) claimed.add(value as object);
      if (thrown) reject(scriptError(url, thrown));
      else if (isNew) resolve(value);
      else reject(remoteError('wrong-format', url, nothing));
    };
    script.onerror = () => (finish(), reject(remoteError('network', url, 'the browser could not fetch the script')));
    document.head.append(script);
  }).finally(() => script.remove());
}

/**
 * Scripts load without CORS, so that any server will do. The browser then hides what one of another
 * origin throws, so a script that fails is run once more with CORS, in the hope of learning why.
 */
async function loadScript(...args: [Attempt, ScriptOptions, () => unknown, string]): Promise<unknown> {
  try {
    return await runScript(...args);
  } catch (error) {
    if (!/: Script error\./.test(reasonOf(error))) throw error;
    return runScript(...args, true).catch((second: RemoteError) =>
      Promise.reject(second.code === 'network' ? error : second),
    );
  }
}

function scriptError(url: string, thrown: unknown): unknown {
  const error = evaluationError(url, thrown);
  return error.code === 'evaluation' && thrown instanceof ReferenceError
    ? remoteError('missing-shared', url, reasonOf(thrown), thrown)
    : error;
}

export async function loadGlobal(attempt: Attempt, options: ScriptOptions): Promise<unknown> {
  const { global: path } = options;
  if (!path) refuseOptions(attempt.url, 'format "global" needs the option global, the name that the script sets');
  const read = (): unknown =>
    path.split('.').reduce<unknown>((owner, key) => (owner as Props | undefined)?.[key], window);
  return loadScript(attempt, options, read, `it did not set window.${path}`);
}

export function loadMountable(attempt: Attempt, options: RemoteOptions): Promise<unknown> {
  const page = window as { reactMicromounts?: unknown[] };
  page.reactMicromounts ??= [];
  return loadScript(
    attempt,
    options,
    () => page.reactMicromounts?.slice(-1)[0],
    'it pushed nothing onto window.reactMicromounts',
  );
}
