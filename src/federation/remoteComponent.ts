import type { ComponentType } from 'react';
import type { Props } from '../core/props/component.js';
import { preload } from '../remote/loadCache.js';
import { checkRemoteOptions, createRemoteComponent } from '../remote/RemoteView.js';
import { useLoad, type Remote } from '../remote/useLoad.js';
import type { FederationOptions } from './options.js';
import { federationSource } from './source.js';

/**
 * An ordinary React component that shows a federated one. The remote runs with the page's rights.
 *
 * @example
 * const Cart = remoteComponent({ url: 'https://shop.example/remoteEntry.js', name: 'shop', module: './Cart' });
 */
export function remoteComponent<P = Props>(options: FederationOptions): ComponentType<P> {
  return createRemoteComponent(federationSource, options);
}

/**
 * Loads a federated component, and leaves what to show to you.
 *
 * @example
 * const { status, component: Cart } = useRemote({ url, name: 'shop', module: './Cart' });
 */
export function useRemote<P = Props>(options: FederationOptions): Remote<P> {
  return useLoad(federationSource, checkRemoteOptions(options)) as Remote<P>;
}

/**
 * Loads a federated component ahead of its use. It rejects with a `RemoteError`, which you may ignore.
 *
 * @example
 * preloadRemote({ url, name: 'shop', module: './Cart' });
 */
export function preloadRemote(options: FederationOptions): Promise<void> {
  const ahead = { ...checkRemoteOptions(options), isPreload: true };
  return preload(federationSource, ahead);
}
