import { isInline, isInvisible, isRemoved } from './visibility.js';

/** Marks where an element starts or ends. Between boxes, a space and none look the same. */
export const EDGE = '\u200b';

export const squeeze = (text: string): string => text.replace(/[\s\u200b]+/g, ' ').trim();

export const letters = (text: string): string => text.replace(/[\s\u200b]/g, '');

/** How many letters come before the first place where only one text has a space, or -1. An edge matches either. */
export function findLoneSpace(one: string, other: string): number {
  const [ours, theirs] = [one, other].map((text) => text.split(/[^\s\u200b]/).slice(0, -1));
  return ours.findIndex((gap, at) => at > 0 && !gap !== !theirs[at] && !(gap + theirs[at]).includes(EDGE));
}

export const readsSame = (one: string, other: string): boolean =>
  letters(one) === letters(other) && findLoneSpace(one, other) < 0;

/** The visible text in a node, with edges only where it does not run on: at boxes, fields and icons. */
export function flowOf(node: Node): string {
  if (!(node instanceof Element)) return textOf(node);
  if (node.matches('select, textarea, svg') || isRemoved(node)) return EDGE;
  const text = Array.from(node.childNodes, flowOf).join('');
  return letters(text) && isInline(node) && !node.matches('button') ? text : EDGE + text + EDGE;
}

/** The visible text in a node, without that of the fields in it. */
export function textOf(node: Node): string {
  if (node instanceof Text) return node.parentElement && isInvisible(node.parentElement) ? '' : node.data;
  if (!(node instanceof Element) || node.matches('select, textarea') || isRemoved(node)) return '';
  if (node instanceof HTMLImageElement) return ` ${node.alt} `;
  return EDGE + Array.from(node.childNodes, textOf).join('') + EDGE;
}
