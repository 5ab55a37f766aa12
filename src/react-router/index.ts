export { LocationRouter, type LocationRouterProps } from './LocationRouter.js';
