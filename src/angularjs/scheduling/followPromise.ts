import angular, { type IPromise } from 'angular';
import { hookMethod } from '../../core/dom/hookMethod.js';
import { later } from '../../core/timing/later.js';
import { isObject, tagOf } from '../watch/readers.js';

interface QPromise extends IPromise<unknown> {
  /** `pur` is set once a rejection needs no report. */
  $$state: { status: number; pending?: unknown; pur?: boolean };
}

const REJECTED = 2;

/** A function that returns one promise each time must go on doing so, as React's `use` needs. */
const followers = new WeakMap<Promise<unknown>, Promise<unknown>>();

/** To listen to a promise counts as handling its rejection. So the caller gets one that follows it, and can fail to. */
function followNative(promise: Promise<unknown>, digestLater: () => void): Promise<unknown> {
  const known = followers.get(promise);
  if (known) return known;
  const follower = promise.finally(digestLater);
  // Such as the `cancel` that a library has put on it.
  for (const key of Object.keys(promise)) if (!(key in follower)) Reflect.set(follower, key, Reflect.get(promise, key));
  followers.set(promise, follower).set(follower, follower);
  return follower;
}

/** The digest would report a rejection before the caller has got the promise, and `await` takes a microtask more. */
function awaitHandlers(promise: QPromise, digestLater: () => void): void {
  const { $$state: state } = promise;
  if (state.pending || state.pur) return;
  state.pur = true;
  let isHandled = false;
  const unhook = hookMethod(promise, 'then', (then) => (...handlers: Parameters<typeof then>) => {
    isHandled = true;
    return then.apply(promise, handlers) as never;
  });
  const judge = (): void => {
    unhook();
    if (isHandled) return;
    state.pur = false;
    if (state.status !== REJECTED) return;
    // AngularJS has passed over it by now, but reports the promise that this makes.
    promise.then(angular.noop);
    digestLater();
  };
  later(() => later(judge));
}

/** What the caller of a wrapped callback gets for its `result`. A native promise is followed by a digest. */
export function followPromise<Result>(result: Result, digestLater: () => void): Result {
  if (!isObject(result)) return result;
  // Under zone.js, or from a frame, it is no instance of the global `Promise`.
  if (tagOf(result) === 'Promise') return followNative(result as object as Promise<unknown>, digestLater) as Result;
  if ('$$state' in result && 'then' in result) awaitHandlers(result as object as QPromise, digestLater);
  return result;
}
