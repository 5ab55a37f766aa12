import { internalsEnabled } from './switch.js';

interface Effect {
  next: Effect;
  /** React 19 keeps `destroy` in here. */
  inst?: object;
}

interface Fiber {
  alternate?: Fiber | null;
  child?: Fiber | null;
  sibling?: Fiber | null;
  stateNode?: { isReactComponent?: unknown } | null;
  updateQueue?: { lastEffect?: Effect | null } | null;
}

const guarded = new WeakSet<object>();

/**
 * Has the clean-ups below a class instance call `onError` in place of throwing: those of effects, classes
 * and refs. It leaves out what is below an instance that `guardsItself`.
 */
export function guardCleanUps(
  instance: object,
  guardsItself: (instance: unknown) => boolean,
  onError: (error: unknown) => void,
): void {
  const { _reactInternals, _reactInternalFiber } = instance as Record<string, Fiber | undefined>;
  const top = internalsEnabled() ? (_reactInternals ?? _reactInternalFiber) : undefined;

  const guard = (owner: object, key: string): void => {
    const cleanUp: unknown = Reflect.get(owner, key);
    if (typeof cleanUp !== 'function' || guarded.has(cleanUp)) return;
    const safe = (...args: unknown[]): unknown => {
      try {
        return cleanUp.apply(owner, args);
      } catch (error) {
        return onError(error);
      }
    };
    guarded.add(safe);
    Reflect.set(owner, key, safe);
  };

  // Either of a fiber's two versions may be the one on screen.
  const fibers = new Set([top?.child, top?.alternate?.child]);
  for (const fiber of fibers) {
    if (!fiber) continue;
    fibers.add(fiber.sibling);
    if (guardsItself(fiber.stateNode)) continue;
    fibers.add(fiber.child);
    guard(fiber, 'ref');
    guard(fiber, 'refCleanup');
    if (fiber.stateNode?.isReactComponent) guard(fiber.stateNode, 'componentWillUnmount');
    // Effects form a ring, which the set ends.
    const effects = new Set([fiber.updateQueue?.lastEffect]);
    for (const effect of effects) {
      if (!effect?.next) continue;
      guard(effect.inst ?? effect, 'destroy');
      effects.add(effect.next);
    }
  }
}
