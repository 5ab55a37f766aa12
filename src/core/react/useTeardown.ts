import React, { useEffect, useLayoutEffect, useState } from 'react';
import { later } from '../timing/later.js';
import { reactMajor } from './reactVersion.js';

/**
 * From React 18 on, Suspense ends the layout effects of what it hides, and `<Activity>` the passive ones too. Only
 * an insertion effect tells that from a removal, but no state may be set in one, so the next to end does the work.
 */
function useTeardownUnlessHidden(teardown: () => void): void {
  const [life] = useState((): { phase: 'mounted' | 'removed' | 'torn down' } => ({ phase: 'mounted' }));
  const finish = (): void => {
    if (life.phase !== 'removed') return;
    life.phase = 'torn down';
    teardown();
  };
  const markRemoved = (): void => {
    if (life.phase === 'mounted') life.phase = 'removed';
    // For a component that is removed while hidden, and so has no effect left to end.
    later(finish);
  };
  React.useInsertionEffect(() => markRemoved, []);
  useLayoutEffect(() => {
    life.phase = 'mounted';
    return finish;
  }, []);
  // Until it got `<Activity>`, React left the insertion effects of a hidden component unended.
  useEffect(
    () => () => {
      if (!('Activity' in React)) markRemoved();
      finish();
    },
    [],
  );
}

/** Runs the first render's `teardown` when the component is gone for good, not when it is only hidden. */
export function useTeardown(teardown: () => void): void {
  if (reactMajor < 18) useLayoutEffect(() => teardown, []);
  else useTeardownUnlessHidden(teardown);
}
