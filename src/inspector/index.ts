export { openInspector, type InspectorOptions } from './openInspector.js';
