import type { Props } from '../../core/component.js';
import { readBytes, toSource } from '../download.js';
import type { Attempt, RemoteOptions } from '../options.js';
import { isRemoteError, reasonOf, remoteError } from '../RemoteError.js';
import { sharedReact } from '../sharedReact.js';
import { catchErrorsOf } from './script.js';

type Factory = (require: (id: string) => unknown, module: { exports: unknown }, exports: unknown) => void;

/** `define` is hidden, or a UMD bundle could hand itself to the page's AMD loader. */
const PARAMETERS = 'require, module, exports, define';

/** Where a CSP forbids `eval`, it may still allow an inline script that has its nonce. */
function compileInline(url: string, body: string, nonce?: string): Factory {
  const script: HTMLScriptElement & { factory?: Factory } = Object.assign(
    document.createElement('script'),
    nonce && { nonce },
  );
  script.textContent = `document.currentScript.factory = function (${PARAMETERS}) {${body}\n};`;
  const finish = catchErrorsOf(script);
  document.head.append(script);
  script.remove();
  const thrown = finish();
  if (thrown) throw thrown;
  if (!script.factory)
    throw remoteError('csp', url, "the page's Content Security Policy forbids running fetched source");
  return script.factory;
}

function compile(url: string, source: string, nonce?: string): Factory {
  // The line break ends a trailing comment.
  const body = `${source.replace(/^#!/, '//')}\n//# sourceURL=${url}`;
  if (nonce) return compileInline(url, body, nonce);
  try {
    return new Function(PARAMETERS, body) as Factory;
  } catch (error) {
    if (error instanceof EvalError) return compileInline(url, body);
    throw error;
  }
}

async function download(
  { url, freshUrl, signal }: Attempt,
  { fetch: get = fetch }: RemoteOptions,
): Promise<ArrayBuffer> {
  try {
    const answer = await get(url, { signal, cache: freshUrl === url ? 'default' : 'reload' });
    return await readBytes(url, typeof answer === 'string' ? new Response(answer) : answer);
  } catch (error) {
    throw isRemoteError(error) ? error : remoteError('network', url, reasonOf(error), error);
  }
}

export async function loadCommonJs(attempt: Attempt, options: RemoteOptions): Promise<unknown> {
  const { url, signal } = attempt;
  const source = await toSource(url, await download(attempt, options), options.integrity);
  // A custom fetch may have ignored the timeout.
  signal.throwIfAborted();
  const shared: Props = { ...options.shared, ...sharedReact() };
  const require = (id: string): unknown => {
    if (Object.keys(shared).includes(id)) return shared[id];
    throw remoteError('missing-shared', url, `it requires "${id}"`);
  };
  const module = { exports: {} };
  compile(url, source, options.nonce).call(module.exports, require, module, module.exports);
  return module.exports;
}
