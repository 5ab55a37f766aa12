import type { Props } from '../../core/props/component.js';
import { readSource } from '../download.js';
import type { Attempt, RemoteOptions } from '../options.js';
import { isRemoteError, reasonOf, remoteError, withRemedy } from '../RemoteError.js';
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

/** The source, and where it came from after any redirect. */
async function download(
  { url, freshUrl, signal }: Attempt,
  { fetch: get = fetch, integrity }: RemoteOptions,
): Promise<{ source: string; from: string }> {
  try {
    const answer = await get(url, { signal, cache: freshUrl === url ? 'default' : 'reload' });
    const response = typeof answer === 'string' ? new Response(answer) : answer;
    return { source: await readSource(url, response, integrity), from: response.url || url };
  } catch (error) {
    throw isRemoteError(error) ? error : remoteError('network', url, reasonOf(error), error);
  }
}

/** A bundle finds its chunks beside `document.currentScript`, or failing that, beside the page's last script. */
function runAsScript(src: string, nonce: string | undefined, run: () => void): void {
  const value = Object.assign(document.createElement('script'), { src }, nonce && { nonce });
  Object.defineProperty(document, 'currentScript', { configurable: true, value });
  try {
    run();
  } finally {
    Reflect.deleteProperty(document, 'currentScript');
  }
}

export async function loadCommonJs(attempt: Attempt, options: RemoteOptions): Promise<unknown> {
  const { url, signal } = attempt;
  const { source, from } = await download(attempt, options);
  // A custom fetch may have ignored the timeout.
  signal.throwIfAborted();
  const shared: Props = { ...options.shared, ...sharedReact() };
  const require = (id: string): unknown => {
    if (Object.keys(shared).includes(id)) return shared[id];
    const error = remoteError('missing-shared', url, `it requires "${id}"`);
    throw id.startsWith('.') ? withRemedy(error, 'Build it as one file, or as an ES module.') : error;
  };
  const module = { exports: {} };
  const factory = compile(url, source, options.nonce);
  runAsScript(from, options.nonce, () => factory.call(module.exports, require, module, module.exports));
  return module.exports;
}
