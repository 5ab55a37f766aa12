import { isInvisible, isRemoved } from './visibility.js';

/** Marks where an element starts or ends. Templates have white space there and JSX has none, so either is right. */
export const EDGE = '\u200b';

export const squeeze = (text: string): string => text.replace(/[\s\u200b]+/g, ' ').trim();

export const letters = (text: string): string => text.replace(/[\s\u200b]/g, '');

/** Whether two texts read the same. A space counts only between two words of one element. */
export function readsSame(one: string, other: string): boolean {
  if (letters(one) !== letters(other)) return false;
  const [ours, theirs] = [one, other].map((text) => text.split(/[^\s\u200b]/).slice(1, -1));
  return ours.every((gap, index) => !gap === !theirs[index] || (gap + theirs[index]).includes(EDGE));
}

/** The visible text in a node, without that of the fields in it. */
export function textOf(node: Node): string {
  if (node instanceof Text) return node.parentElement && isInvisible(node.parentElement) ? '' : node.data;
  if (!(node instanceof Element) || node.matches('select, textarea') || isRemoved(node)) return '';
  if (node instanceof HTMLImageElement) return ` ${node.alt} `;
  return EDGE + Array.from(node.childNodes, textOf).join('') + EDGE;
}
