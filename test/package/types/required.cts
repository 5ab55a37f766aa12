import ngReact = require('ngreact-islands');
import imported, { type WatchDepth } from 'ngreact-islands';

export const names: string[] = [ngReact.name, imported.name];
export const depth: WatchDepth = 'value';

// @ts-expect-error There is no such depth.
export const wrong: ngReact.WatchDepth = 'deep';
