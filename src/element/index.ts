export { defineElement } from './defineElement.js';
export type { ElementOptions, PropType, ReactElementClass } from './options.js';
export type { RootContainers } from './RootContainers.js';
export { toElement } from './toElement.js';
export { useHostElement } from './useHostElement.js';
export { useRootContainers } from './useRootContainers.js';
export type { ErrorFallbackProps } from '../core/tree/options.js';
