import { useLayoutEffect, useState } from 'react';
import type { Observable } from 'rxjs';
import { describe, fault } from '../core/errors.js';
import { isRendering } from '../core/internals/isRendering.js';
import { inReactHandler } from '../core/timing/reactEvents.js';
import { runInReactZone } from '../core/timing/zones.js';
import { commitSoon } from './commitSoon.js';
import { useServerRender } from './serverHooks.js';

/** What a source has last said. */
type Latest<Value> = { kind: 'nothing' } | { kind: 'value'; value: Value } | { kind: 'error'; error: unknown };

const NOTHING = { kind: 'nothing' } as const;

/** A `BehaviorSubject` can say what it holds, where to subscribe during a render could start a request. */
function peek<Value>(source?: Observable<Value> | null): Latest<Value> {
  const subject = source as { getValue?(): Value } | undefined;
  return typeof subject?.getValue === 'function' ? { kind: 'value', value: subject.getValue() } : NOTHING;
}

/** What a source says at once. A browser shows that before it paints, but a server runs no effect. */
function sample<Value>(source?: Observable<Value> | null): Latest<Value> {
  let latest: Latest<Value> = NOTHING;
  const subscription = source?.subscribe({
    next: (value) => (latest = { kind: 'value', value }),
    error: (error: unknown) => (latest = { kind: 'error', error }),
  });
  subscription?.unsubscribe();
  return latest;
}

const isSame = <Value>(a: Latest<Value>, b: Latest<Value>): boolean =>
  a === b || (a.kind === 'value' && b.kind === 'value' && Object.is(a.value, b.value));

/**
 * The latest value of an observable, or `initial` until it has one. An error goes to the nearest boundary.
 *
 * @example
 * const user = useObservable(useInject(Session).user$);
 */
export function useObservable<Value>(source: Observable<Value> | null | undefined): Value | undefined;
export function useObservable<Value, Initial = Value>(
  source: Observable<Value> | null | undefined,
  initial: Initial,
): Value | Initial;
export function useObservable<Value>(source: Observable<Value> | null | undefined, initial?: unknown): unknown {
  if (source !== null && source !== undefined && typeof source.subscribe !== 'function') {
    throw fault(`useObservable got ${describe(source)}. Pass an observable, or use useSignal for a signal.`);
  }
  const read = useServerRender() ? sample : peek;
  const [shown, setShown] = useState(() => read(source));

  useLayoutEffect(() => {
    let latest: Latest<Value> = NOTHING;
    let phase: 'subscribing' | 'subscribed' | 'ended' = 'subscribing';
    const show = (): void => {
      if (phase !== 'ended') setShown((last) => (isSame(last, latest) ? last : latest));
    };
    const hear = (said: Latest<Value>): void => {
      latest = said;
      if (phase === 'subscribing') return;
      // With the handler's own state, which also keeps a caret.
      if (inReactHandler() && !isRendering()) runInReactZone(show);
      else commitSoon(show);
    };
    const subscription = source?.subscribe({
      next: (value) => hear({ kind: 'value', value }),
      error: (error: unknown) => hear({ kind: 'error', error }),
    });
    phase = 'subscribed';
    if (!isSame(shown, latest)) show();
    return () => {
      phase = 'ended';
      subscription?.unsubscribe();
    };
  }, [source]);

  if (shown.kind === 'error') throw shown.error;
  return shown.kind === 'value' ? shown.value : initial;
}
