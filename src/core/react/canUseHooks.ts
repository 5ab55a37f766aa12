import { useContext } from 'react';
import { HostContext } from '../tree/HostContext.js';
import { withoutWarnings } from './warnings.js';

/** Whether a function component is rendering. It needs no internals, but is too slow for all except errors. */
export function canUseHooks(): boolean {
  try {
    withoutWarnings(/Invalid hook call/, () => useContext(HostContext));
    return true;
  } catch {
    return false;
  }
}
