import { remoteError, type RemoteError } from './RemoteError.js';

const MAX_MEGABYTES = 50;

/** Reads a response's bytes, up to the size limit. */
export async function readBytes(url: string, response: Response): Promise<ArrayBuffer> {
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

/** The bytes as source, less any byte-order mark, once they are known to be the right ones. */
export async function toSource(url: string, bytes: ArrayBuffer, integrity?: string): Promise<string> {
  const source = new TextDecoder().decode(bytes);
  if (/^\s*</.test(source)) throw remoteError('html', url, 'it is an HTML page, not a script');
  if (integrity && !(await matches(bytes, integrity)))
    throw remoteError('integrity', url, 'it does not match its integrity hash');
  return source;
}

/** A browser does not say why a script or module failed. Fetching it once more may. */
export async function explainByFetching(
  error: RemoteError,
  signal: AbortSignal,
  integrity?: string,
): Promise<RemoteError> {
  const { code, url } = error;
  if (code !== 'network' && code !== 'syntax' && code !== 'evaluation') return error;
  try {
    await toSource(url, await readBytes(url, await fetch(url, { cache: 'no-store', signal })), integrity);
  } catch (found) {
    if (['http', 'html', 'integrity'].includes((found as RemoteError).code)) return found as RemoteError;
  }
  return error;
}
