import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, type ComponentType } from 'react';
import type { Props } from '../core/props/component.js';
import { useForceUpdate } from '../core/react/useForceUpdate.js';
import { useReport } from '../core/tree/useReport.js';
import { callOption } from './callOption.js';
import { forget, isMistyped } from './loadCache.js';
import type { CommonOptions, Source } from './options.js';
import type { RemoteError } from './RemoteError.js';
import { RemoteLoad, type LoadState } from './RemoteLoad.js';
import { useReplacedUrl } from './useReplacedUrl.js';
import { eventOf, whenToLoad } from './when.js';

/** A remote, as `useRemote` gives it. */
export type Remote<P = Props> = {
  /** Asks the server again. */
  retry: () => void;
  /** For `when: 'visible'` or `'interaction'`: put it on the element to wait for. */
  ref: (element: Element | null) => void;
} & (
  | { status: 'idle' | 'loading'; component?: undefined; error?: undefined }
  | { status: 'ready'; component: ComponentType<P>; error?: undefined }
  | { status: 'error'; component?: undefined; error: RemoteError }
);

export function useLoad<Options extends CommonOptions>(source: Source<Options>, options: Options): Remote {
  const { url, integrity, when } = options;
  const forceUpdate = useForceUpdate();
  // Options are usually written in place, so they count by what they say. A function is followed below.
  const key = JSON.stringify([
    typeof url === 'function' || url,
    integrity,
    options.export,
    ...source.identify(options),
  ]);
  const load = useMemo(() => new RemoteLoad(source, options), [key]);
  const { state } = load;
  const latest = useRef(options);
  const element = useRef<Element | null>(null);

  useLayoutEffect(() => {
    latest.current = options;
  });

  // Not a passive effect, or an event straight after the mount would be missed.
  useLayoutEffect(() => {
    load.onChange = forceUpdate;
    if (load.state !== state) forceUpdate();
    const cancel =
      load.state.status === 'ready'
        ? undefined
        : whenToLoad(when, element.current, () => void load.load(latest.current));
    return () => {
      load.onChange = undefined;
      cancel?.();
    };
  }, [load, eventOf(when) ?? (typeof when === 'string' && when)]);

  useReplacedUrl(load, options);

  const report = useReport();
  const reported = useRef<LoadState | undefined>(undefined);
  useEffect(() => {
    if (reported.current === state) return;
    reported.current = state;
    if (state.status === 'ready') callOption('onLoad', () => options.onLoad?.(), report);
    else if (state.error) callOption('onError', () => options.onError?.(state.error!), report);
  });

  const retry = useCallback((): void => {
    if (load.state.status === 'loading') return;
    if (load.state.status === 'ready' || isMistyped(load.state.error)) forget(source, load.url!, latest.current);
    void load.load(latest.current, true);
  }, [load]);
  const ref = useCallback((given: Element | null): void => {
    element.current = given;
  }, []);
  return { ...state, retry, ref } as Remote;
}
