export { compareComponent } from './compareComponent.js';
export type { CompareOptions, CompareRequest, CompareResponse, CompareStep } from './options.js';
