import type { Injector } from '../angularjs/App.js';

/** Whether the app lists `hybridModule`, and so has pages that were written for @uirouter/react-hybrid. */
export const isHybrid = (injector: Injector): boolean => injector.has('reactUiViewAdapterDirective');
