export { reactModule as default } from './angularjs/module.js';
export { react2angular, type React2AngularOptions } from './angularjs/directives/react2angular.js';
export { DialogOutlet } from './angularjs/pages/DialogOutlet.js';
export { reactRoute, type ReactRouteOptions } from './angularjs/pages/reactRoute.js';
export type { Dialog, DialogOptions, DialogProps, ReactDialog } from './angularjs/pages/reactDialog.js';
export { angular2react } from './angularjs/react/angular2react.js';
export { AngularJSProvider, type AngularJSProviderProps } from './angularjs/react/AngularJSProvider.js';
export {
  AngularTemplate,
  type AngularTemplateProps,
  type AngularTemplateUrlProps,
} from './angularjs/react/AngularTemplate.js';
export { useApply } from './angularjs/react/useApply.js';
export { useFilter } from './angularjs/react/useFilter.js';
export { useNgModel, type NgModelState } from './angularjs/react/useNgModel.js';
export { useScope } from './angularjs/react/useScope.js';
export { useScopeEvent } from './angularjs/react/useScopeEvent.js';
export { useService, type Services } from './angularjs/react/useService.js';
export { useWatch } from './angularjs/react/useWatch.js';
export type { ReactConfig, ReactConfigProvider } from './angularjs/config.js';
export type {
  PropEntry,
  PropOptions,
  ReactDirective,
  ReactDirectiveConfig,
} from './angularjs/directives/reactDirective.js';
export type { WatchDepth } from './angularjs/watch/depth.js';
export type { ErrorFallbackProps } from './core/tree/options.js';
