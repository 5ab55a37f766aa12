export { remoteModule as default } from './module.js';
