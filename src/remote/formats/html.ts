import type { Attempt, RemoteOptions } from '../options.js';
import { reasonOf, refuseOptions, remoteError } from '../RemoteError.js';
import { pageFrame } from './PageFrame.js';

/** A frame reports no failure, so the page is asked for first. Without CORS that shows only that the server is up. */
async function checkPage({ url, signal }: Attempt): Promise<void> {
  const ask = (mode: RequestMode): Promise<Response> =>
    fetch(url, { mode, signal, cache: 'no-cache', credentials: mode === 'cors' ? 'same-origin' : 'include' });
  const response = await ask('cors')
    .catch(() => ask('no-cors'))
    .catch((error: unknown) => Promise.reject(remoteError('network', url, reasonOf(error), error)));
  void response.body?.cancel();
  if (response.status >= 400) throw remoteError('http', url, `the server answered ${response.status}`);
}

export async function loadHtml(attempt: Attempt, { integrity }: RemoteOptions): Promise<unknown> {
  const { url } = attempt;
  if (integrity) refuseOptions(url, 'a browser cannot check the integrity of a frame');
  await checkPage(attempt);
  return pageFrame(url);
}
