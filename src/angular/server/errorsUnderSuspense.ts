import type { ReactNode } from 'react';
import * as server from 'react-dom/server';

/**
 * What components throw under a `Suspense` of the app's own, where `renderToString` shows the fallback and says
 * nothing. Only the streaming renderers tell. Nothing is read from the stream, and nothing is waited for.
 */
export async function errorsUnderSuspense(tree: ReactNode): Promise<unknown[]> {
  const errors: unknown[] = [];
  let ended = false;
  const onError = (error: unknown): void => void (ended || errors.push(error));
  // React 18 has one of the two in each environment.
  const { renderToPipeableStream, renderToReadableStream } = server as Partial<typeof server>;
  let stream: { abort(): void };
  await new Promise<unknown>((done) => {
    if (renderToPipeableStream) {
      stream = renderToPipeableStream(tree, { onError, onShellReady: () => done(undefined), onShellError: done });
    } else {
      const controller = new AbortController();
      stream = controller;
      renderToReadableStream!(tree, { onError, signal: controller.signal }).then(done, done);
    }
  });
  ended = true;
  stream!.abort();
  return errors;
}
