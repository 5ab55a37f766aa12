interface Style {
  display: string;
  visibility: string;
}

let known: Map<Element, Style> | undefined;

/** Runs a task that changes nothing, and asks for each element's style once, since jsdom is slow to answer. */
export function whileStill<Result>(task: () => Result): Result {
  known = new Map();
  try {
    return task();
  } finally {
    known = undefined;
  }
}

function styleOf(element: Element): Style {
  const { display, visibility } = known?.get(element) ?? getComputedStyle(element);
  known?.set(element, { display, visibility });
  return { display, visibility };
}

/** Whether an element's text runs on with that around it. jsdom gives no `display` where no style sheet has one. */
export const isInline = (element: Element): boolean => /^(inline|contents|)$/.test(styleOf(element).display);

/** Whether an element and all in it is out of sight. It asks for no layout, which jsdom lacks. */
export function isRemoved(element: Element): boolean {
  // AngularJS's own style sheet is missing under a CSP.
  if (element.matches('.ng-hide, [hidden], script, style, template, input[type=hidden], dialog:not([open])'))
    return true;
  if (element.matches('details:not([open]) > :not(summary)')) return true;
  return styleOf(element).display === 'none';
}

/** Unlike `display`, a child can undo this. */
export const isInvisible = (element: Element): boolean => /hidden|collapse/.test(styleOf(element).visibility);
