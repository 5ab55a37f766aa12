import type { Project } from '../project/Project.js';
import type { Skipped } from './wording.js';

export const skippedOf = ({ skipped }: Project): Skipped[] => [...skipped].map(([file, reason]) => ({ file, reason }));

export const toJson = (result: object, skipped: Skipped[]): string => JSON.stringify({ ...result, skipped }, null, 2);
