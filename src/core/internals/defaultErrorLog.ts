import { internalsEnabled } from './switch.js';

/** What React 19 logs of a caught error by default: with the component that threw and the boundary that caught it. */
export function defaultErrorLog(root: object): ((error: unknown, info: object) => void) | undefined {
  const log = (root as { _internalRoot?: { onCaughtError?: unknown } })._internalRoot?.onCaughtError;
  return internalsEnabled() && typeof log === 'function' ? (log as (error: unknown, info: object) => void) : undefined;
}
