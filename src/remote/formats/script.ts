import type { Props } from '../../core/props/component.js';
import type { Attempt, RemoteOptions } from '../options.js';
import { evaluationError, reasonOf, refuseOptions, remoteError, type RemoteError } from '../RemoteError.js';
import { sharedReact } from '../sharedReact.js';
import { awaitServer } from './awaitServer.js';
import { amdLoader, hideAmd, offerGlobals, watchExports } from './scriptGlobals.js';

/** Module Federation lets plugins make the element. */
type ScriptOptions = RemoteOptions & { createScript?: (src: string) => HTMLScriptElement | undefined };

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

/** Runs a classic script, and resolves to what `read` then finds. `nothing` says what it failed to do. */
async function runScript(
  attempt: Attempt,
  { shared, integrity, nonce, createScript }: ScriptOptions,
  read: () => unknown,
  nothing: string,
  cors = !!integrity,
): Promise<unknown> {
  const { url, freshUrl, signal } = attempt;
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
  await awaitServer(attempt, script);
  offerGlobals(script, globals);
  const showAmd = hideAmd();
  const takeExports = watchExports(read);
  const finish = catchErrorsOf(script);
  return new Promise((resolve, reject) => {
    // `load` follows the script's run at once, with no other script in between.
    script.onload = () => {
      const thrown = finish();
      const exports = takeExports();
      if (thrown) reject(scriptError(url, thrown));
      else if (exports) resolve(exports);
      else reject(remoteError('wrong-format', url, amdLoader() ? `${nothing}, and may be an AMD module` : nothing));
    };
    script.onerror = () => reject(remoteError('network', url, 'the browser could not fetch the script'));
    signal.addEventListener('abort', () => reject(signal.reason));
    document.head.append(script);
  }).finally(() => {
    finish();
    showAmd();
    // A script that is only removed still runs when it comes. One that is in another document does not.
    document.implementation.createHTMLDocument().adoptNode(script);
  });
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
