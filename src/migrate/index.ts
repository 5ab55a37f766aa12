export { replaceComponent, type ReplaceOptions } from './replaceComponent.js';
