import type { ComponentType } from 'react';
import type { Props } from '../core/props/component.js';
import { formatSource } from './formats/source.js';
import { preload } from './loadCache.js';
import type { RemoteOptions } from './options.js';
import { checkRemoteOptions, createRemoteComponent } from './RemoteView.js';
import { useLoad, type Remote } from './useLoad.js';

/**
 * An ordinary React component that shows a component from a URL. The remote runs with the page's rights.
 *
 * @example
 * const Chart = remoteComponent({ url: 'https://charts.example/chart.js', fallback: 'Loading…' });
 */
export function remoteComponent<P = Props>(options: RemoteOptions): ComponentType<P> {
  return createRemoteComponent(formatSource, options);
}

/**
 * Loads a remote, and leaves what to show to you.
 *
 * @example
 * const { status, component: Chart, error, retry } = useRemote({ url });
 */
export function useRemote<P = Props>(options: RemoteOptions): Remote<P> {
  return useLoad(formatSource, checkRemoteOptions(options)) as Remote<P>;
}

/**
 * Loads a remote ahead of its use. It rejects with a `RemoteError`, which you may ignore.
 *
 * @example
 * link.onmouseenter = () => preloadRemote({ url });
 */
export function preloadRemote(options: RemoteOptions): Promise<void> {
  return preload(formatSource, checkRemoteOptions(options));
}
