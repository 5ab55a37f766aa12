import { hostElement } from '../core/tree/HostContext.js';
import type { Row } from './rows.js';

/** An island that is in view, and the box of what it shows. */
export interface Measured {
  row: Row;
  box: DOMRect;
}

export const overlap = (a: DOMRect, b: DOMRect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The boxes of the scrolling elements from this one outwards. `known` spares islands the ancestors that they share. */
function scrollersFrom(element: Element | undefined, known: Map<Element, DOMRect[]>): DOMRect[] {
  // The body's overflow is usually the window's.
  if (!element || element === document.body) return [];
  let boxes = known.get(element);
  if (!boxes) {
    const { overflow, position } = getComputedStyle(element);
    boxes = position === 'fixed' ? [] : scrollersFrom(parentOf(element), known);
    if (/auto|scroll/.test(overflow) && element.clientHeight) boxes = [...boxes, element.getBoundingClientRect()];
    known.set(element, boxes);
  }
  return boxes;
}

/** Finds the islands that are in the window, and not scrolled out of an element around them. */
export function measure(rows: Row[]): Measured[] {
  const view = new DOMRect(0, 0, innerWidth, innerHeight);
  const known = new Map<Element, DOMRect[]>();
  // An island's element is often inline, and then has no useful box of its own.
  // One range serves all, since each slows every change to the DOM until it is collected.
  const range = document.createRange();
  return rows.flatMap((row) => {
    range.selectNodeContents(row.island.container);
    const box = range.getBoundingClientRect();
    if (!box.width || !overlap(box, view)) return [];
    return scrollersFrom(hostElement(row.island), known).every((scroller) => overlap(box, scroller))
      ? [{ row, box }]
      : [];
  });
}
