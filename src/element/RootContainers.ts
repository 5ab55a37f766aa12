import { shared } from '../core/shared.js';

/** What stands for `document.head` and `document.body` in one document or shadow root. */
export interface RootContainers {
  /** The parent for `<style>` elements. */
  readonly styles: HTMLElement;
  /** The parent for menus, dialogs and tooltips. */
  readonly popups: HTMLElement;
}

/** They last as long as their root, so an island that mounts again finds its styles there. */
const known = /* @__PURE__ */ shared('root containers', new WeakMap<Node, RootContainers>());

/**
 * Fixed, so that it takes no room and no scrolling ancestor clips it. That makes it a stacking context, which needs
 * a level: MUI's for modals, which is above those of Bootstrap and Angular Material.
 */
const POPUPS_STYLE = 'position: fixed; top: 0; left: 0; width: 100%; z-index: 1300';

const isDocument = (root: Node): root is Document => root.nodeType === Node.DOCUMENT_NODE;
const isShadowRoot = (root: Node): root is ShadowRoot =>
  root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in root;

function createContainers(): RootContainers {
  const styles = document.createElement('react-styles');
  const popups = document.createElement('react-popups');
  styles.style.display = 'none';
  popups.style.cssText = POPUPS_STYLE;
  return { styles, popups };
}

/** The containers of a root. Those of a detached tree are in no page, since it may yet end up in a shadow root. */
export function containersIn(root: Node): RootContainers {
  if (isDocument(root)) return { styles: root.head, popups: root.body };
  const containers = known.get(root) ?? createContainers();
  known.set(root, containers);
  if (isShadowRoot(root)) {
    // The root's owner may have emptied it since.
    root.append(...[containers.styles, containers.popups].filter(({ parentNode }) => parentNode !== root));
  }
  return containers;
}
