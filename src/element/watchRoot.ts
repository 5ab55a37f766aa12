import { commitNow } from '../core/timing/commit.js';
import type { Container } from '../core/dom/container.js';
import { later } from '../core/timing/later.js';
import { nests } from '../core/tree/Nest.js';

const TAG = 'react-root-probe';

interface Watch {
  probe: HTMLElement;
  listeners: Set<() => void>;
}

const watches = new WeakMap<Container, Watch>();

/** The DOM tells only a custom element that an ancestor has moved. */
function createProbe(onConnect: () => void): HTMLElement {
  if (!customElements.get(TAG)) {
    class RootProbe extends HTMLElement {
      connectedCallback(): void {
        this.dispatchEvent(new Event('connect'));
      }
    }
    customElements.define(TAG, RootProbe);
  }
  const probe = document.createElement(TAG);
  probe.style.display = 'none';
  probe.addEventListener('connect', onConnect);
  // An element without a shadow root would otherwise take it for a child that the page has added.
  nests.set(probe, () => undefined);
  return probe;
}

function startWatch(container: Container): Watch {
  const listeners = new Set<() => void>();
  let root = container.getRootNode();
  const notify = (): void => listeners.forEach((listener) => listener());
  const probe = createProbe(() => {
    if (root === container.getRootNode()) return;
    root = container.getRootNode();
    // React's own schedule would let the browser paint the island without its styles.
    later(() => commitNow(notify));
  });
  const watch = { listeners, probe };
  watches.set(container, watch);
  container.append(probe);
  return watch;
}

/** Calls `listener` whenever the container arrives in a page under another root. Returns how to stop. */
export function watchRoot(container: Container, listener: () => void): (() => void) | undefined {
  // A shadow root is its own root, wherever it goes.
  if (container instanceof ShadowRoot) return undefined;
  const { probe, listeners } = watches.get(container) ?? startWatch(container);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    probe.remove();
    watches.delete(container);
  };
}
