export { fromMountable, type Mountable } from './fromMountable.js';
export type { RemoteErrorFallbackProps, RemoteFormat, RemoteOptions } from './options.js';
export { preloadRemote, remoteComponent, useRemote } from './remoteComponent.js';
export type { RemoteError, RemoteErrorCode } from './RemoteError.js';
export type { Remote } from './useLoad.js';
