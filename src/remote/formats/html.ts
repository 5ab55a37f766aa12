import { createElement, type IframeHTMLAttributes, type ReactElement } from 'react';
import type { Attempt, RemoteOptions } from '../options.js';
import { reasonOf, refuseOptions, remoteError } from '../RemoteError.js';

/** No `allow-same-origin`: the page gets an origin of its own, and cannot reach the host's. */
const SANDBOX = 'allow-scripts allow-forms allow-popups';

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
  // Only props that cannot change what the frame shows or may do.
  return ({
    title = url,
    id,
    className,
    style,
    width,
    height,
  }: IframeHTMLAttributes<HTMLIFrameElement>): ReactElement =>
    createElement('iframe', { title, id, className, style, width, height, sandbox: SANDBOX, src: url });
}
