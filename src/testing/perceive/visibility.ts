/** Whether an element and all in it is out of sight. It asks for no layout, which jsdom lacks. */
export function isRemoved(element: Element): boolean {
  // AngularJS's own style sheet is missing under a CSP.
  if (element.matches('.ng-hide, [hidden], script, style, template, input[type=hidden], dialog:not([open])'))
    return true;
  if (element.matches('details:not([open]) > :not(summary)')) return true;
  return getComputedStyle(element).display === 'none';
}

/** Unlike `display`, a child can undo this. */
export const isInvisible = (element: Element): boolean => /hidden|collapse/.test(getComputedStyle(element).visibility);
