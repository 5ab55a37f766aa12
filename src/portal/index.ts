export { Portal, type PortalProps } from './Portal.js';
export { watchPortalTarget } from './watchPortalTarget.js';
