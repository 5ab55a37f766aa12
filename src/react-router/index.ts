export { LocationRouter, type LocationRouterProps } from './LocationRouter.js';
export { createLocationRouter } from './createLocationRouter.js';
