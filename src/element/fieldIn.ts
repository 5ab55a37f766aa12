import type { Container } from '../core/dom/container.js';

/** In order of preference: a button beside a field only serves it. */
const CANDIDATES = [
  'input:not([type=radio]), input:checked, select, textarea, [contenteditable]',
  'input, button, a[href], [tabindex]',
];

const takesFocus = (node: HTMLElement): boolean =>
  !node.matches(':disabled, [tabindex^="-"], [contenteditable=false]') && node.getClientRects().length > 0;

/** The part of a component that stands for it when it is to have the focus. */
export function fieldIn(container: Container): HTMLElement | undefined {
  return CANDIDATES.flatMap((selector) => [...container.querySelectorAll<HTMLElement>(selector)]).find(takesFocus);
}
