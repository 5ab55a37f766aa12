import { describe, fault } from '../core/errors.js';

const ATTRIBUTE = 'data-react-portal-id';

interface Watcher {
  id: string;
  listener: (target: Element | null) => void;
  target?: Element | null;
}

const watchers = new Set<Watcher>();
let observer: MutationObserver | undefined;

/** Ids are compared as text, never put in a selector. */
function findTargets(): Map<string | null, Element> {
  const targets = [...document.querySelectorAll(`[${ATTRIBUTE}]`)];
  // Reversed, so that the first of several wins.
  return new Map(targets.reverse().map((target) => [target.getAttribute(ATTRIBUTE), target]));
}

function notify(due: Watcher[]): void {
  let targets: ReturnType<typeof findTargets> | undefined;
  for (const watcher of due) {
    const { id, target } = watcher;
    // A target is kept while it lasts. During a route change, the next one may be there already.
    if (
      !watchers.has(watcher) ||
      (target?.ownerDocument === document && target.isConnected && target.getAttribute(ATTRIBUTE) === id)
    )
      continue;
    targets ??= findTargets();
    watcher.target = targets.get(id) ?? null;
    try {
      if (watcher.target !== target) watcher.listener(watcher.target);
    } catch (error) {
      console.error(error);
    }
  }
}

/**
 * Calls `listener` with the element that has this `data-react-portal-id`, or `null`: at once, and then
 * whenever that changes. Returns a function that stops it.
 *
 * @example
 * const stop = watchPortalTarget('toolbar', (target) => console.log(target));
 */
export function watchPortalTarget(id: string, listener: (target: Element | null) => void): () => void {
  if (typeof id !== 'string')
    throw fault(`a portal's id is ${describe(id)}. Pass the text of the target's ${ATTRIBUTE}.`);
  if (typeof listener !== 'function')
    throw fault(`watchPortalTarget got ${describe(listener)} as its listener. Pass a function.`);
  const watcher: Watcher = { id, listener };
  observer ??= new MutationObserver(() => notify([...watchers]));
  if (!watchers.size) observer.observe(document, { subtree: true, childList: true, attributeFilter: [ATTRIBUTE] });
  watchers.add(watcher);
  notify([watcher]);
  return () => {
    watchers.delete(watcher);
    if (!watchers.size) observer!.disconnect();
  };
}
