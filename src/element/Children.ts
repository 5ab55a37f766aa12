import type { Props } from '../core/props/component.js';
import { isForeignNode } from '../core/internals/nodeMarks.js';
import type { IslandTree } from '../core/tree/IslandTree.js';
import { focusIn, moveInto } from '../core/dom/moveInto.js';
import { camelCase } from '../core/props/names.js';
import { nests } from '../core/tree/Nest.js';
import { Slot } from '../core/tree/Slot.js';

/** On an element whose children are React's output. A clone has it too, and so knows what to discard. */
const RENDERED = 'data-react-rendered';

const slotNameOf = (node: Node): string => (node instanceof Element && node.slot) || '';
const isBlank = (node: Node): boolean => node instanceof Text && !node.data.trim();

/** The user's children that are shown somewhere in a copy of React's output. */
const contentIn = (parent: Element): Node[] =>
  [...parent.children].flatMap((child) =>
    child.localName === 'react-content' ? [...child.childNodes] : child.hasAttribute(RENDERED) ? [] : contentIn(child),
  );

/**
 * An element's children, as props, for the time of one mount. Under a shadow root they stay where they
 * are and a native `<slot>` shows them. Otherwise they are moved.
 */
export class Children {
  private readonly slots = new Map<string, Slot>();
  private names = '';
  private filled = new Set<string>();

  constructor(
    private readonly element: Element,
    private readonly tree: IslandTree,
    private readonly shadow: boolean,
  ) {
    if (shadow) return;
    const nodes = element.hasAttribute(RENDERED) ? contentIn(element) : [...element.childNodes];
    nodes.forEach((node) => this.adopt(node));
    const contents: Node[] = [...this.slots.values()].map(({ content }) => content);
    for (const node of [...element.childNodes]) if (!contents.includes(node)) node.remove();
    element.setAttribute(RENDERED, '');
  }

  /** Takes in children that were added since, and returns whether the set of props has changed. */
  sync(): boolean {
    const nodes = [...this.element.childNodes];
    if (this.shadow) this.filled = new Set(nodes.filter((node) => !isBlank(node)).map(slotNameOf));
    else nodes.filter((node) => isForeignNode(node) && !nests.has(node)).forEach((node) => this.adopt(node));
    const last = this.names;
    this.names = JSON.stringify([...this.filled]);
    return this.names !== last;
  }

  write(props: Props): void {
    for (const name of this.filled) {
      if (name !== 'ref' && name !== 'key') props[camelCase(name) || 'children'] = this.slotNamed(name).element;
    }
  }

  /** The slot that shows a child of the element. */
  slotFor(child: Node): Slot {
    return this.slotNamed(slotNameOf(child));
  }

  /** Gives the element its children back, unless other code has put new ones in their place. */
  restore(replaced: boolean): void {
    if (this.shadow) return;
    this.element.removeAttribute(RENDERED);
    if (!replaced) this.slots.forEach(({ content }) => this.element.append(...content.childNodes));
  }

  private adopt(node: Node): void {
    if (!isBlank(node)) this.filled.add(slotNameOf(node));
    const slot = this.slotFor(node);
    if (slot.content.isConnected || !focusIn(node)) return moveInto(slot.content, node);
    slot.fill([node], this.element);
    slot.withdrawFrom(this.element);
  }

  private slotNamed(name: string): Slot {
    let slot = this.slots.get(name);
    if (!slot) {
      slot = new Slot(this.tree);
      this.slots.set(name, slot);
      if (this.shadow) slot.content.append(Object.assign(document.createElement('slot'), name && { name }));
    }
    return slot;
  }
}
