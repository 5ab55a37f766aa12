export { uiRouterModule as default } from './module.js';
