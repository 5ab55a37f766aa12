import { untracked, type Signal } from '@angular/core';
import { useLayoutEffect, useRef } from 'react';
import { describe, fault } from '../core/errors.js';
import { isTyping } from '../core/timing/isTyping.js';
import { reactMajor } from '../core/react/reactVersion.js';
import { useForceUpdate } from '../core/react/useForceUpdate.js';
import { runInReactZone } from '../core/timing/zones.js';
import { commitSoon } from './commitSoon.js';
import { createWatch } from './needsAngular17.js';

/**
 * The value of an Angular signal. The component renders when it changes.
 *
 * @example
 * const count = useSignal(useInject(Cart).count);
 */
export function useSignal<Value>(signal: Signal<Value>): Value {
  if (typeof signal !== 'function')
    throw fault(`useSignal got ${describe(signal)}. Pass the signal itself, without calling it.`);
  const forceUpdate = useForceUpdate();
  const value = untracked(signal);
  const shown = useRef(value);
  useLayoutEffect(() => {
    shown.current = value;
  });

  // Not `effect`, which would start change detection, and would come too late to keep a caret.
  useLayoutEffect(() => {
    const compare = (): void => {
      try {
        if (Object.is(signal(), shown.current)) return;
      } catch {
        // The render meets the same error, and gives it to the island's boundary.
      }
      untracked(forceUpdate);
    };
    const notify = (): void => {
      // No signal may be read during a notification, and before React 18 an update can render at once.
      if (isTyping() && reactMajor >= 18) runInReactZone(forceUpdate);
      commitSoon(() => watch.run());
    };
    const watch = createWatch(compare, notify, false);
    watch.run();
    return () => watch.destroy();
  }, [signal]);
  return value;
}
