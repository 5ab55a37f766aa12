export { reactModule as default } from './angularjs/module.js';
export type { ReactConfig, ReactConfigProvider } from './angularjs/config.js';
export type { PropEntry, PropOptions, ReactDirective } from './angularjs/reactDirective.js';
export type { WatchDepth } from './angularjs/watch/depth.js';
export type { ErrorFallbackProps } from './core/options.js';
