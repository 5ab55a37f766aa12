import { fault } from '../../core/errors.js';
import { later } from '../../core/timing/later.js';
import { createChildrenOutlet } from '../../core/tree/childrenOutlet.js';
import { isSelected } from './selectors.js';

/** An Angular component among the children is matched by its host, not by our elements around that. */
function subjectOf(node: Node | null): Node | null {
  return node && /^REACT-(SLOT|CONTENT)$/.test(node.nodeName) ? subjectOf(node.firstChild) : node;
}

/**
 * Deals React's children out to a component's `<ng-content>` slots. Only the DOM shows what a React component
 * renders, so the children go through one portal, whose container passes each node on to the outlet of its slot.
 */
export class Projection {
  /** The outlet of the default slot. If there is no such slot, it holds the nodes that are not shown. */
  readonly container = createChildrenOutlet();
  readonly named = new Map<string, HTMLElement>();
  /** The container's children, as React knows them. */
  private readonly nodes: Node[] = [];
  private readonly reported = new Set<string>();
  private observer?: MutationObserver;
  private isCheckDue = false;

  constructor(
    private readonly name: string,
    private readonly selectors: readonly string[],
    private readonly listener: { onDealt(): void; onLost(error: Error): void },
  ) {
    for (const selector of selectors) if (selector !== '*') this.named.set(selector, createChildrenOutlet());
    if (this.named.size || !selectors.length) this.intercept();
  }

  outlet(selector: string): HTMLElement {
    return this.named.get(selector) ?? this.container;
  }

  /** Moves the nodes that match another slot by now. React keeps one element for both arms of a condition. */
  deal(): void {
    for (const node of this.nodes) if (node.parentNode !== this.outletFor(node)) this.place(node);
  }

  stop(): void {
    this.observer?.disconnect();
  }

  private intercept(): void {
    const forget = (node: Node): unknown => this.nodes.includes(node) && this.nodes.splice(this.nodes.indexOf(node), 1);
    const insertBefore = (node: Node, before?: Node | null): Node => {
      forget(node);
      this.nodes.splice(before ? this.nodes.indexOf(before) : this.nodes.length, 0, node);
      this.place(node);
      this.observe(node);
      return node;
    };
    const removeChild = (node: ChildNode): Node => {
      forget(node);
      node.remove();
      return node;
    };
    // React hears a portal's events on its container alone.
    const addEventListener = (...args: Parameters<EventTarget['addEventListener']>): void => {
      for (const outlet of [this.container, ...this.named.values()])
        EventTarget.prototype.addEventListener.apply(outlet, args);
    };
    const moves = { appendChild: insertBefore, insertBefore, moveBefore: insertBefore };
    Object.assign(this.container, moves, { removeChild, addEventListener });
  }

  /** A child may change by its own state, with no render of ours. */
  private observe(node: Node): void {
    this.observer ??= new MutationObserver(() => this.deal());
    const isAroundHost = subjectOf(node) !== node;
    this.observer.observe(node, { attributes: true, childList: isAroundHost, subtree: isAroundHost });
  }

  private outletFor(node: Node): HTMLElement {
    const subject = subjectOf(node);
    if (subject?.nodeType !== Node.ELEMENT_NODE) return this.container;
    return this.outlet([...this.named.keys()].find((selector) => isSelected(subject as Element, selector)) ?? '*');
  }

  private place(node: Node): void {
    const outlet = this.outletFor(node);
    const next = this.nodes.slice(this.nodes.indexOf(node) + 1).find(({ parentNode }) => parentNode === outlet);
    Node.prototype.insertBefore.call(outlet, node, next ?? null);
    if (this.isCheckDue) return;
    this.isCheckDue = true;
    // By then the commit is over, and Angular components among the children have their hosts.
    later(() => {
      this.deal();
      this.isCheckDue = false;
      this.listener.onDealt();
      if (!this.selectors.includes('*')) for (const lost of this.container.childNodes) this.report(subjectOf(lost));
    });
  }

  private report(node: Node | null): void {
    if (!node || (node.nodeType === Node.TEXT_NODE && !node.nodeValue!.trim())) return;
    const child = (node as Element).localName ? `<${(node as Element).localName}>` : 'text';
    if (this.reported.has(child)) return;
    this.reported.add(child);
    const slots = this.selectors.map((selector) => `"${selector}"`).join(', ');
    const why = slots
      ? `it matches none of the slots (${slots}). Make it match one, put it in an element with ngProjectAs, or add`
      : 'the component has no slot. Remove the child, or add';
    const text = `${this.name} cannot show its ${child} child: ${why} a plain <ng-content> to the template.`;
    this.listener.onLost(fault(text));
  }
}
