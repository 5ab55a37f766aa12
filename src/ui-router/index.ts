export { hybridModule, UI_ROUTER_REACT_HYBRID, uiRouterModule as default } from './module.js';
export { UIRouterContext } from './UIRouterContext.js';
export { UIRouterContextComponent, type IUIRouterContextComponentProps } from './UIRouterContextComponent.js';
