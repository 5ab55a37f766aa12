// All that leans on React's internals is in this folder. Each part first checks that it finds what it expects,
// and otherwise gives the answer that leads callers down the public path.
import { shared } from '../shared.js';

const internals = /* @__PURE__ */ shared('internals', { enabled: true });

/** The switch is page-wide, as React's state is. */
export function disableInternals(): void {
  internals.enabled = false;
}

export const internalsEnabled = (): boolean => internals.enabled;
