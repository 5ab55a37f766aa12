import React, { useEffect, useLayoutEffect, useState } from 'react';
import { later } from './later.js';
import { reactMajor } from './reactMajor.js';

/** A hidden `<Activity>` ends all effects but insertion effects, in which no state may be set. */
function useTeardownUnderActivity(teardown: () => void): void {
  const [life] = useState((): { phase: 'mounted' | 'removed' | 'torn down' } => ({ phase: 'mounted' }));
  const finish = (): void => {
    if (life.phase !== 'removed') return;
    life.phase = 'torn down';
    teardown();
  };
  React.useInsertionEffect(() => {
    life.phase = 'mounted';
    return () => {
      life.phase = 'removed';
      // For a component that is removed while hidden, and so has no effect left to end.
      later(finish);
    };
  }, []);
  useEffect(() => finish, []);
}

/** Runs the first render's `teardown` when the component is gone for good, not when it is only hidden. */
export function useTeardown(teardown: () => void): void {
  if ('Activity' in React) useTeardownUnderActivity(teardown);
  // From React 18 on, Suspense ends the layout effects of what it hides. Before, passive ones end late.
  else (reactMajor < 18 ? useLayoutEffect : useEffect)(() => teardown, []);
}
