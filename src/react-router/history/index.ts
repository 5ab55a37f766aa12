export { locationHistory, type RouterHistory } from './locationHistory.js';
