import { remoteError, type RemoteError } from './RemoteError.js';

const MAX_MEGABYTES = 50;

/** Reads a response's bytes, up to the size limit. */
async function readBytes(url: string, response: Response): Promise<ArrayBuffer> {
  if (!response.ok) throw remoteError('http', url, `the server answered ${response.status}`);
  if (!response.body) return response.arrayBuffer();
  const reader = response.body.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0, read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    size += read.value.length;
    if (size > MAX_MEGABYTES * 1e6) {
      void reader.cancel();
      throw remoteError('too-large', url, `it is over ${MAX_MEGABYTES} MB`);
    }
  }
  return new Blob(chunks).arrayBuffer();
}

/** Follows Subresource Integrity: one of the hashes of the strongest kind must match. */
async function matches(bytes: ArrayBuffer, integrity: string): Promise<boolean> {
  if (!crypto.subtle) {
    // A page that is not on https has no hash functions, but can still have `fetch` check a blob.
    const blob = URL.createObjectURL(new Blob([bytes]));
    return fetch(blob, { integrity })
      .then(
        () => true,
        () => false,
      )
      .finally(() => URL.revokeObjectURL(blob));
  }
  const hashes = integrity.trim().split(/\s+/).sort();
  const bits = hashes[hashes.length - 1].slice(3, 6);
  const hash = btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest(`SHA-${bits}`, bytes))));
  const plain = (text: string): string => text.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
  return hashes.map(plain).includes(plain(`sha${bits}-${hash}`));
}

/** As a browser reads a script: by its byte-order mark, else by the declared charset, else as UTF-8. */
function decode(bytes: ArrayBuffer, contentType: string): string {
  const start = new Uint8Array(bytes.slice(0, 2)).join();
  const marked = { '239,187': 'utf-8', '255,254': 'utf-16le', '254,255': 'utf-16be' }[start];
  try {
    return new TextDecoder(marked ?? /charset="?([\w:.-]+)/i.exec(contentType)?.[1]).decode(bytes);
  } catch {
    // No such charset.
    return new TextDecoder().decode(bytes);
  }
}

/** The response as source, once it is known to be the right one. */
export async function readSource(url: string, response: Response, integrity?: string): Promise<string> {
  const bytes = await readBytes(url, response);
  const source = decode(bytes, response.headers?.get('Content-Type') ?? '');
  if (/^\s*</.test(source)) throw remoteError('html', url, 'it is an HTML page, not a script');
  if (integrity && !(await matches(bytes, integrity)))
    throw remoteError('integrity', url, 'it does not match its integrity hash');
  return source;
}

const SCRIPT_TYPE = /^(text|application)\/(x-)?(java|ecma)script/i;

/** A browser does not say why a script or module failed. Fetching it once more may. */
export async function explainByFetching(
  error: RemoteError,
  signal: AbortSignal,
  { integrity, isScript = true }: { integrity?: string; isScript?: boolean },
): Promise<RemoteError> {
  const { code, url } = error;
  if (code !== 'network' && code !== 'syntax' && code !== 'evaluation') return error;
  try {
    const response = await fetch(url, { cache: 'no-store', signal });
    const type = response.headers.get('Content-Type') ?? '';
    await readSource(url, response, integrity);
    if (code === 'network' && isScript && !SCRIPT_TYPE.test(type)) {
      return remoteError('mime-type', url, `its MIME type is "${type}", which the browser does not run`, error);
    }
  } catch (found) {
    if (['http', 'html', 'integrity'].includes((found as RemoteError).code)) return found as RemoteError;
  }
  return error;
}
