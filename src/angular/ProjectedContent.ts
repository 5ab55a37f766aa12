import type { Props } from '../core/props/component.js';
import type { IslandTree } from '../core/tree/IslandTree.js';
import { moveInto } from '../core/dom/moveInto.js';
import { later } from '../core/timing/later.js';
import { Slot } from '../core/tree/Slot.js';
import { keepOrderForHydration } from './keepOrderForHydration.js';
import { propFor } from './propFor.js';

/**
 * The content of a `<react-component>`, as props. Angular goes on adding to it beside its own comments, which are all
 * in the default slot. An element with `slot="name"` moves on from there, and leaves a marker that keeps its place.
 */
export class ProjectedContent {
  private readonly main: Slot;
  private readonly named = new Map<string, Slot>();
  private readonly markers = new Map<Node, Comment>();
  private readonly observer: MutationObserver;
  /** The slots that have something to show, by prop. */
  private filled = new Map<string, Slot>();
  /** Angular looks in the document for such a block's comment just after the first commit, to set its triggers. */
  private hasDehydratedBlock = false;
  private checkHydration?: () => void;

  constructor(
    private readonly tree: IslandTree,
    private readonly container: ParentNode,
    nodes: Node[],
    onChange: () => void,
  ) {
    this.main = new Slot(tree);
    this.main.fill(nodes, container);
    const { content } = this.main;
    // `@for` inserts a row before the next row's first node.
    content.insertBefore = (node, next) => {
      const place = next && next.parentNode !== content ? (this.markers.get(next) ?? next) : next;
      return Node.prototype.insertBefore.call(content, node, place) as typeof node;
    };
    this.observer = new MutationObserver(() => {
      if (this.sort()) onChange();
    });
    this.observer.observe(content, { childList: true });
    this.sort();
  }

  /** Takes in what Angular has changed, and returns whether the set of props has changed with it. */
  sync(): boolean {
    this.checkHydration?.();
    return this.observer.takeRecords().length > 0 && this.sort();
  }

  write(props: Props): void {
    this.filled.forEach((slot, name) => (props[name] = slot.element));
  }

  /** The content waited in the page only for the islands in it to find their place. */
  withdraw(): void {
    const withdraw = (): void => {
      for (const slot of [this.main, ...this.named.values()]) slot.withdrawFrom(this.container);
    };
    if (this.hasDehydratedBlock) later(withdraw);
    else withdraw();
  }

  /** For content that came from a server, some of which Angular may have yet to hydrate. */
  awaitHydration(): void {
    this.hasDehydratedBlock = (this.container as Element).innerHTML.includes('<!--ngh=');
    this.checkHydration = keepOrderForHydration(this.main.content, this.markers);
  }

  /** Shows the content in a server's HTML, for as long as React has nothing to replace that with. */
  waitIn(places: ReadonlyMap<string, Element>): void {
    this.filled.forEach(({ content }, name) => {
      const place = places.get(name);
      if (place && place !== content.parentNode) moveInto(place, content);
    });
  }

  private sort(): boolean {
    const before = [...this.filled.keys()].sort().join();
    this.forgetDeparted();
    this.moveNamed();
    this.filled = new Map([...this.named].filter(([, slot]) => slot.content.hasChildNodes()));
    if (this.hasChildren()) this.filled.set('children', this.main);
    this.observer.takeRecords();
    return [...this.filled.keys()].sort().join() !== before;
  }

  /** Angular has removed these elements, moved them or given them another slot. */
  private forgetDeparted(): void {
    for (const [node, marker] of this.markers) {
      const parent = node.parentNode;
      if (parent && parent === this.named.get(propFor(node) ?? '')?.content) continue;
      if ([...this.named.values()].some(({ content }) => content === parent)) marker.replaceWith(node);
      else marker.remove();
      this.markers.delete(node);
    }
  }

  private moveNamed(): void {
    const markedBy = new Map([...this.markers].map(([node, marker]): [Node, Node] => [marker, node]));
    /** Going backwards, the node that each slot has after this place. */
    const following = new Map<string, Node>();
    for (const child of [...this.main.content.childNodes].reverse()) {
      const node = markedBy.get(child) ?? child;
      const name = propFor(node);
      if (!name) continue;
      if (node === child) this.move(child, name, following.get(name));
      following.set(name, node);
    }
  }

  private move(node: ChildNode, name: string, next?: Node): void {
    const marker = document.createComment(`slot ${name}`);
    node.before(marker);
    this.markers.set(node, marker);
    const { content } = this.slotNamed(name);
    if (next) content.insertBefore(node, next);
    else moveInto(content, node);
    this.observer.observe(node, { attributeFilter: ['slot'] });
  }

  private slotNamed(name: string): Slot {
    let slot = this.named.get(name);
    if (!slot) {
      slot = new Slot(this.tree);
      slot.fill([], this.container);
      this.named.set(name, slot);
      this.observer.observe(slot.content, { childList: true });
    }
    return slot;
  }

  /** Angular's comments count, as an `@if` may fill them, unless there is named content for them to stand for. */
  private hasChildren(): boolean {
    const nodes = [...this.main.content.childNodes];
    return this.named.size === 0 || nodes.some((node) => !(node instanceof Comment));
  }
}
