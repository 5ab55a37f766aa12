import { internalsEnabled } from './switch.js';

interface Fiber {
  return?: Fiber | null;
  type?: { getDerivedStateFromError?: unknown } | null;
  stateNode?: { componentDidCatch?: unknown; reportsErrors?: boolean } | null;
}

/** Whether what a class instance throws would reach an error boundary of the app's own, and not one of ours. */
export function hasAppBoundary(instance: object): boolean {
  const { _reactInternals, _reactInternalFiber } = instance as Record<string, Fiber | undefined>;
  const own = internalsEnabled() ? (_reactInternals ?? _reactInternalFiber) : undefined;
  for (let fiber = own?.return; fiber; fiber = fiber.return) {
    const { type, stateNode } = fiber;
    if (type?.getDerivedStateFromError || stateNode?.componentDidCatch) return stateNode?.reportsErrors === undefined;
  }
  return false;
}
