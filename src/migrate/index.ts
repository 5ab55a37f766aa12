export type { ReplaceOptions } from './options.js';
export { replaceComponent } from './replaceComponent.js';
