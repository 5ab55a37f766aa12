export type { FederationOptions } from './options.js';
export { preloadRemote, remoteComponent, useRemote } from './remoteComponent.js';
export type { RemoteErrorFallbackProps } from '../remote/options.js';
export type { RemoteError, RemoteErrorCode } from '../remote/RemoteError.js';
export type { Remote } from '../remote/useLoad.js';
