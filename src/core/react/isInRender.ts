import { useContext } from 'react';
import { isRendering } from '../internals/isRendering.js';
import { internalsEnabled } from '../internals/switch.js';
import { HostContext } from '../tree/HostContext.js';
import { withoutWarnings } from './warnings.js';

function canUseHooks(): boolean {
  try {
    withoutWarnings(/Invalid hook call/, () => useContext(HostContext));
    return true;
  } catch {
    return false;
  }
}

/** As `isRendering`, but without React's internals it still knows a function component, in a slower way. */
export const isInRender = (): boolean => (internalsEnabled() ? isRendering() : canUseHooks());
