import { internalsEnabled } from './switch.js';

interface Fiber {
  tag?: number;
  return?: Fiber | null;
  child?: Fiber | null;
  sibling?: Fiber | null;
  stateNode?: { current?: Fiber } | null;
  memoizedState?: unknown;
}

const SUSPENSE = 13;

function findBelow(parent: Fiber | undefined, test: (fiber: Fiber) => unknown): Fiber | undefined {
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
    const found = test(fiber) ? fiber : findBelow(fiber, test);
    if (found) return found;
  }
  return undefined;
}

/** Whether a `<Suspense>` below a class instance certainly shows its fallback. */
export function showsFallback(instance: object = {}): boolean {
  const { _reactInternals, _reactInternalFiber } = instance as Record<string, Fiber | undefined>;
  let root = internalsEnabled() ? (_reactInternals ?? _reactInternalFiber) : undefined;
  while (root?.return) root = root.return;
  // Only the way down from the root tells which of a fiber's two versions is on screen.
  const own = findBelow(root?.stateNode?.current, (fiber) => fiber.stateNode === instance);
  return !!findBelow(own, (fiber) => fiber.tag === SUSPENSE && fiber.memoizedState);
}
