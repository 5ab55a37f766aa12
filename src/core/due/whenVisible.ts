import type { Cancel } from './times.js';

/** A little ahead of the viewport and of any scrolling pane, so that the content is there when it scrolls in. */
const MARGINS = { rootMargin: '200px', scrollMargin: '200px' };

/** How many elements with no size are taken at first. Each further batch is half of all so far, if that is more. */
const FIRST_BATCH = 10;

/** How long a batch that is loading may hold up the next, in ms. */
const PATIENCE = 5000;

const tasks = new Map<Element, Set<() => void>>();
let observer: IntersectionObserver | undefined;
/** Elements with no size that have had to wait for the batch before them. */
const queued = new Set<Element>();
const holds = new Set<object>();
let taken = 0;

const inPageOrder = (one: Node, other: Node): number =>
  one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;

function forget(element: Element): void {
  tasks.delete(element);
  queued.delete(element);
  observer?.unobserve(element);
  if (tasks.size === 0) observer = undefined;
}

/** An observer reports an element anew, as it is in the next frame, when it is given it anew. */
function lookAgain(): void {
  if (holds.size > 0) return;
  for (const element of queued) {
    observer!.unobserve(element);
    observer!.observe(element);
  }
  queued.clear();
}

/** Any number of elements with no size fit in the viewport. So they come a batch a frame, until it is full. */
function nextBatch(sizeless: Element[]): Element[] {
  const size = holds.size > 0 ? 0 : Math.max(FIRST_BATCH, taken >> 1);
  const batch = sizeless.sort(inPageOrder).splice(0, size);
  for (const element of sizeless) queued.add(element);
  taken = queued.size > 0 ? taken + batch.length : 0;
  return batch;
}

function onEntries(entries: IntersectionObserverEntry[]): void {
  const due: Element[] = [];
  const sizeless: Element[] = [];
  for (const { target, isIntersecting, boundingClientRect: box } of new Map(
    entries.map((each) => [each.target, each]),
  ).values()) {
    if (!tasks.has(target)) continue;
    if (isIntersecting) (box.width && box.height ? due : sizeless).push(target);
    // It has no box, and would never be seen.
    else if (!box.width && !box.top && getComputedStyle(target).display === 'contents') due.push(target);
  }
  for (const element of [...due, ...nextBatch(sizeless)]) {
    const own = tasks.get(element) ?? [];
    forget(element);
    for (const task of own) task();
  }
  lookAgain();
}

/** Calls `task` when the element nears the viewport. One observer serves all. */
export function whenVisible(element: Element, task: () => void): Cancel {
  observer ??= new IntersectionObserver(onEntries, MARGINS);
  tasks.set(element, (tasks.get(element) ?? new Set<() => void>()).add(task));
  observer.observe(element);
  return () => {
    const own = tasks.get(element);
    if (own?.delete(task) && own.size === 0) forget(element);
  };
}

/** Says that an element which was due has yet to get its size. Those with none wait until the result is called. */
export function holdSizeless(): Cancel {
  const release = (): void => {
    clearTimeout(timer);
    holds.delete(release);
    lookAgain();
  };
  const timer = setTimeout(release, PATIENCE);
  holds.add(release);
  return release;
}
