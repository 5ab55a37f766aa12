export { FrameProvider, type FrameOptions, type FrameProviderProps } from './FrameProvider.js';
export { materialize } from './materialize.js';
export { scatter } from './scatter.js';
export { broadcastTransport } from './transports/broadcastTransport.js';
export { localTransport } from './transports/localTransport.js';
export { storageTransport } from './transports/storageTransport.js';
export type { Transport } from './transports/Transport.js';
export { windowTransport } from './transports/windowTransport.js';
