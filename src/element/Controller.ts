import { joinsHandler } from '../core/timing/commit.js';
import type { Props } from '../core/props/component.js';
import { owners, type Container } from '../core/dom/container.js';
import { describe, fault } from '../core/errors.js';
import { isForeignNode } from '../core/internals/nodeMarks.js';
import { Island } from '../core/tree/Island.js';
import { isTyping } from '../core/timing/isTyping.js';
import { nests, type Nest } from '../core/tree/Nest.js';
import { shared } from '../core/shared.js';
import { hearSlottedEvents } from '../core/dom/slottedEvents.js';
import { Children } from './Children.js';
import type { Definition } from './definition.js';
import { FormControl } from './FormControl.js';
import { OwnEvents } from './OwnEvents.js';
import type { Platform } from './platform.js';
import { PropValues } from './PropValues.js';
import { commitWithQueue, flush, schedule, updateIfWaiting } from './queue.js';

export const controllers = shared('controllers', new WeakMap<Node, Controller>());

export const controllerOf = (element: Node): Controller => controllers.get(element)!;

let childObserver: MutationObserver | undefined;

function onChildrenChanged(records: MutationRecord[]): void {
  for (const { target, addedNodes, removedNodes } of records) {
    const controller = controllers.get(target)!;
    const isLight = controller.container === target;
    // React adds and removes one node at a time, so this was `innerHTML` or the like.
    if (isLight && addedNodes.length && removedNodes.length) controller.childrenReplaced = true;
    if (!isLight || controller.childrenReplaced || [...addedNodes].some(isForeignNode)) schedule(controller);
  }
}

/** The life of one custom element: an island for as long as it is in a document. */
export class Controller {
  readonly container: Container;
  readonly values: PropValues;
  readonly events: OwnEvents;
  readonly form?: FormControl;
  childrenReplaced = false;
  private mount?: { island: Island; children: Children; slot?: Nest };
  private dirty = true;
  private connected = false;
  private readonly callbacks: Props = {};
  private readonly ref: { current: Props | null } = { current: null };

  constructor(
    readonly element: HTMLElement,
    readonly definition: Definition,
    private readonly platform: Platform,
  ) {
    const { shadow, formAssociated } = definition.options;
    controllers.set(element, this);
    this.values = new PropValues(element, definition, platform.onError);
    this.container = shadow
      ? element.attachShadow({ mode: shadow === true ? 'open' : shadow, delegatesFocus: formAssociated })
      : element;
    if (shadow) hearSlottedEvents(this.container as ShadowRoot);
    this.applyStyles();
    this.events = new OwnEvents(element, this.container, definition);
    if (formAssociated) this.form = new FormControl(this, platform.onError);
    for (const name of definition.events.keys()) {
      this.callbacks[name] = (...args: unknown[]) => this.callOut(() => this.emit(name, args));
    }
  }

  applyStyles(): void {
    if (this.definition.options.styles) this.definition.styles.applyTo(this.container as ShadowRoot);
  }

  /** Sets a prop from its property. */
  assign(name: string, value: unknown): void {
    this.set(name, typeof value === 'string' ? this.values.readText(name, value) : value);
  }

  set(name: string, value: unknown): void {
    // The component's callback is ours, and stays the same whatever function it goes on to call.
    if (this.values.set(name, value) && !this.definition.events.has(name)) this.invalidate();
  }

  invalidate(): void {
    this.dirty = true;
    this.form?.sync();
    schedule(this);
  }

  /** Called whenever the element enters or leaves a document. */
  moved(): void {
    this.connected = false;
    schedule(this);
  }

  update(): void {
    const { element } = this;
    if (!this.connected || this.childrenReplaced) {
      // The search updates the elements around this one, which may take it out of the page for now.
      const slot = element.isConnected ? this.findSlot() : undefined;
      if (this.mount && (!element.isConnected || slot !== this.mount.slot || this.childrenReplaced)) this.unmount();
      this.childrenReplaced = false;
      this.connected = element.isConnected;
      if (this.connected && !this.mount) this.mountIn(slot);
    }
    if (this.mount && (this.mount.children.sync() || this.dirty)) this.render(this.mount);
  }

  /** Runs the page's response to a callback. */
  callOut<Result>(task: () => Result): Result {
    const result = this.platform.run(task);
    if (joinsHandler()) flush('with handler');
    else if (isTyping()) flush();
    return result;
  }

  emit(name: string, args: unknown[]): unknown {
    const listener = this.values.get(name);
    const result: unknown = typeof listener === 'function' ? listener(...args) : undefined;
    const event = this.definition.events.get(name)!(...args);
    if (event instanceof Event) {
      this.events.dispatch(event);
      this.events.echoForJsx(name, event);
    } else if (event) {
      this.platform.onError(fault(`events.${name} returned ${describe(event)}. Return an Event, or null.`));
    }
    return result;
  }

  callMethod(name: string, args: unknown[]): unknown {
    flush();
    const instance = this.ref.current;
    if (typeof instance?.[name] === 'function') return instance[name](...args);
    const remedy = this.mount
      ? "Expose it on the component's ref, with useImperativeHandle."
      : 'Add the element to the page first.';
    throw fault(`<${this.element.localName}> cannot call ${name}(). ${remedy}`);
  }

  private findSlot(): Nest | undefined {
    let node: Node = this.element;
    while (node.parentNode) {
      const parent: Node = node.parentNode;
      const outer = controllers.get(parent);
      if (outer) updateIfWaiting(outer);
      if (outer?.mount && outer.container !== parent) return outer.mount.children.slotFor(node);
      // DOM that an island rendered itself is in no slot: see `nestAround`.
      const nest = nests.get(parent)?.(node);
      if (nest || owners.has(parent as Element)) return nest;
      node = parent;
    }
    return undefined;
  }

  private mountIn(slot?: Nest): void {
    const { element, container, definition } = this;
    const tree = this.platform.treeFor(slot?.tree);
    const island = new Island(tree, container);
    island.name = element.getAttribute('is') ?? element.localName;
    island.component = definition.component;
    island.home = slot?.tree === tree ? slot : tree;
    if (definition.options.errorFallback) island.options = definition.options;
    this.mount = { island, slot, children: new Children(element, tree, container !== element) };
    this.dirty = true;
    childObserver ??= new MutationObserver(onChildrenChanged);
    childObserver.observe(element, { childList: true });
    // Elements that were defined before this one have yet to join its slots.
    if (container !== element) element.querySelectorAll('*').forEach((inner) => controllers.get(inner)?.moved());
  }

  private render({ island, children }: NonNullable<Controller['mount']>): void {
    const props = Object.assign(this.values.all(), this.callbacks);
    children.write(props);
    this.form?.write(props);
    if (this.definition.options.methods?.length) props.ref = this.ref;
    this.dirty = false;
    this.platform.present(this.element, island, props);
    commitWithQueue(island.tree);
  }

  private unmount(): void {
    const { island, children } = this.mount!;
    this.mount = undefined;
    island.unmount();
    // An element that mounts again at once must not take its old output for children.
    if (this.element.isConnected) island.tree.commitNow();
    else commitWithQueue(island.tree);
    children.restore(this.childrenReplaced);
  }
}
