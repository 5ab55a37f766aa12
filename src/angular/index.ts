export { createReactElement, type ReactElementOptions } from './createReactElement.js';
export { fromAngular, type AngularProps } from './fromAngular.js';
export { provideReact } from './provideReact.js';
export { ReactComponent } from './ReactComponent.js';
export { useInject } from './useInject.js';
export { useSignal } from './useSignal.js';
export type { ErrorFallbackProps } from '../core/options.js';
