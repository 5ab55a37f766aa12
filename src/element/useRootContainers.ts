import { useContext, useLayoutEffect, useState } from 'react';
import { fault } from '../core/errors.js';
import { HostContext } from '../core/tree/HostContext.js';
import { containersIn, type RootContainers } from './RootContainers.js';
import { watchRoot } from './watchRoot.js';

/**
 * Where a library should put its styles and popups: in the shadow root that the island is in, or else in the
 * document. The component renders again if the island moves to another root.
 *
 * @example
 * <Select menuPortalTarget={useRootContainers().popups} menuPosition="fixed" />
 */
export function useRootContainers(): RootContainers {
  const container = useContext(HostContext)?.container;
  if (!container) {
    throw fault("useRootContainers is outside any island. Use it in an island's component, and not in the wrapper.");
  }
  const [root, setRoot] = useState(() => container.getRootNode());
  useLayoutEffect(() => {
    const update = (): void => setRoot(container.getRootNode());
    // Content for a slot is put in place by the commit that first draws the islands in it.
    if (container.isConnected) update();
    return watchRoot(container, update);
  }, [container]);
  return containersIn(root);
}
