import { useEffect, useLayoutEffect, version } from 'react';

/** Runs the first render's `teardown` when the component is gone for good, not when it is only hidden. */
export function useTeardown(teardown: () => void): void {
  // From React 18 on, Suspense ends the layout effects of what it hides. Before, passive ones end late.
  (parseInt(version) < 18 ? useLayoutEffect : useEffect)(() => teardown, []);
}
