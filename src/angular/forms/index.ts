export { ReactValueAccessor } from './ReactValueAccessor.js';
