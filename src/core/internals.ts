// What leans on React's internals, besides listeningMark.ts. Each part first checks that it finds what it expects,
// and otherwise gives the answer that leads callers down the public path.
import React from 'react';
import type { AnyComponent } from './component.js';
import { reactMajor } from './reactVersion.js';
import { shared } from './shared.js';

interface State {
  /** React 19: set for the whole of a render. */
  A?: unknown;
  /** React 16.8 to 18: set while a class component's `render` runs. */
  ReactCurrentOwner?: { current: unknown };
  /** React 16.8 to 18: outside a function component, every hook is the same throwing function. */
  ReactCurrentDispatcher?: { current: { useState: unknown; useRef: unknown } | null };
}

interface Lazy {
  /** React 17 and later: returns the component, or throws while it loads. */
  _init?(payload: unknown): AnyComponent;
  /** React 16: the user's loader. */
  _ctor?(): Promise<{ default: AnyComponent }>;
}

const state: State =
  Object.entries(React as object).find(([key]) => /^__(SECRET|CLIENT)_INTERNALS/.test(key))?.[1] ?? {};

const internals = /* @__PURE__ */ shared('internals', { enabled: true });

/** The switch is page-wide, as React's state is. */
export function disableInternals(): void {
  internals.enabled = false;
}

export const internalsEnabled = (): boolean => internals.enabled;

/** Whether React is rendering, in any root. State must not be set until it is done. */
export function isRendering(): boolean {
  const hooks = state.ReactCurrentDispatcher?.current;
  return internals.enabled && !!(state.A || state.ReactCurrentOwner?.current || hooks?.useState !== hooks?.useRef);
}

/** A `lazy` that loads the same component and shows `map(component)`. Anything else comes back as it is. */
export function mapLazy(component: AnyComponent, map: (loaded: AnyComponent) => AnyComponent): AnyComponent {
  const { _init, _ctor } = component as Lazy;
  let mapped: AnyComponent;
  if (internals.enabled && _ctor) return React.lazy(() => _ctor().then((loaded) => ({ default: map(loaded.default) })));
  if (internals.enabled && _init)
    return { ...component, _init: (payload: unknown) => (mapped ??= map(_init(payload))) } as object as AnyComponent;
  return component;
}

/** What React keeps on a node under a key that starts so. The rest of the key is random. */
const markOf = (node: EventTarget, prefix: string): unknown =>
  internals.enabled && Reflect.get(node, Object.keys(node).find((key) => key.startsWith(prefix)) ?? '');

/** Whether a node is certainly not one that React made. React keeps its fiber in a key of the node. */
export function isForeignNode(node: Node): boolean {
  const known = internals.enabled && reactMajor < 20;
  return known && !markOf(node, '__reactFiber') && !markOf(node, '__reactInternalInstance');
}

/** Whether a node is the element of a React root, and so hears the events of that root. */
export const isRootContainer = (node: Node): boolean => !!markOf(node, '__reactContainer');

/** Whether React has a listener of its own on an element, as it has for events that do not bubble. */
export function listensOnItself(node: Node, type: string): boolean {
  const types = markOf(node, '__reactEvents');
  return types instanceof Set && types.has(`${type}__bubble`);
}

/** What React 19 logs of a caught error by default: with the component that threw and the boundary that caught it. */
export function defaultErrorLog(root: object): ((error: unknown, info: object) => void) | undefined {
  const log = (root as { _internalRoot?: { onCaughtError?: unknown } })._internalRoot?.onCaughtError;
  return internals.enabled && typeof log === 'function' ? (log as (error: unknown, info: object) => void) : undefined;
}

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
  const top = internals.enabled ? (_reactInternals ?? _reactInternalFiber) : undefined;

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
