import { camelCase, dashed } from '../../core/props/names.js';

const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** What lodash's functions of these names make of a component's name. Helpers use them to derive one name from another. */
export const CASE_CHANGES = new Map<string | undefined, (text: string) => string>([
  ['upperFirst', upperFirst],
  ['lowerFirst', lowerFirst],
  ['kebabCase', dashed],
  ['camelCase', (text) => lowerFirst(camelCase(text))],
]);
