import type { IScope } from 'angular';
import { useLayoutEffect, useMemo } from 'react';
import { describe, fault, faultFrom } from '../../core/errors.js';
import { useForceUpdate } from '../../core/react/useForceUpdate.js';
import type { App } from '../App.js';
import { isDestroyed } from '../privateApi.js';
import type { Checker } from '../scheduling/Checker.js';
import type { WatchDepth } from '../watch/depth.js';
import type { Expression } from '../watch/ParseCache.js';
import { Watch } from '../watch/Watch.js';
import { unknownScope, useSurroundings } from './surroundings.js';

/** One `useWatch`. It renders its component in the same commit as the islands. */
class HookWatch implements Checker {
  queued = false;
  stale = false;
  readonly watch: Watch;
  /** The function that was last given, if it is not an expression that is watched. */
  read?: Expression;
  /** Counts changes. A render that React discards may have met one that is not on screen. */
  version = 0;
  shown = 0;

  constructor(
    private readonly app: App,
    private readonly scope: IScope,
    text: string | undefined,
    depth: WatchDepth,
    private readonly forceUpdate: () => void,
  ) {
    const callRead = (context: IScope): unknown => app.calls.read(() => this.read!(context));
    const expression = text === undefined ? callRead : app.parse(text);
    this.watch = new Watch({ scope, expression, depth, sourceText: text });
  }

  get watches(): Watch[] {
    return [this.watch];
  }

  look(steadyOnly = false): void {
    // An island that has been left, and stays for an animation, keeps what it last saw.
    if (this.version && isDestroyed(this.scope)) return;
    if (steadyOnly ? this.watch.checkSteady() : this.watch.check()) this.version++;
  }

  check(steadyOnly: boolean): boolean {
    try {
      this.look(steadyOnly);
    } catch (error) {
      this.app.tree.report(faultFrom('cannot read the value of useWatch', error));
    }
    return this.version !== this.shown;
  }

  render(): void {
    this.stale = true;
    this.app.tree.invalidate({ view: { forceUpdate: this.forceUpdate } });
  }

  describeChange(): string {
    return '"value" of useWatch';
  }
}

/**
 * The value of an expression on the island's scope, or of a function. The component renders when it changes.
 *
 * @param depth The default is the app's.
 * @example
 * const count = useWatch(() => cart.items.length);
 * const user = useWatch<User>('$ctrl.user', 'snapshot');
 */
export function useWatch<Value = unknown, Scope extends IScope = IScope>(
  expression: string | ((scope: Scope) => Value),
  depth?: WatchDepth,
): Value {
  const { app, scope, scopeIsUnknown } = useSurroundings('useWatch');
  const forceUpdate = useForceUpdate();
  const text = typeof expression === 'string' ? expression : undefined;
  if (text === undefined && typeof expression !== 'function') {
    throw fault(`useWatch got ${describe(expression)}. Pass an expression as text, or a function.`);
  }
  // A function that takes no scope can be watched on any.
  if (scopeIsUnknown && (text !== undefined || expression.length > 0)) throw unknownScope('useWatch');
  const hook = useMemo(() => new HookWatch(app, scope, text, app.depth(depth), forceUpdate), [app, scope, text, depth]);
  const read = text === undefined ? (expression as Expression) : undefined;
  // A new function may close over new props.
  if (!hook.version || hook.read !== read) {
    hook.read = read;
    hook.look();
  }
  const { version } = hook;
  useLayoutEffect(() => {
    hook.shown = version;
    hook.stale = false;
  });
  useLayoutEffect(() => {
    const unwatch = scope.$watch(() => {
      if (hook.watch.settled && hook.version === hook.shown) unwatch();
      else app.scheduler.enqueue(hook);
    });
    // A digest may have run since the render, or while Suspense hid the component.
    hook.look();
    if (hook.version !== hook.shown) forceUpdate();
    return unwatch;
  }, [hook]);
  return hook.watch.value as Value;
}
