import angular, { type IAngularEvent, type IAttributes, type INgModelController, type IScope } from 'angular';
import type { ReactNode } from 'react';
import type { Props } from '../core/props/component.js';
import { fault, faultFrom } from '../core/errors.js';
import type { ModelProps } from '../core/props/formControl.js';
import { Island } from '../core/tree/Island.js';
import { currentObserver } from '../core/tree/observer.js';
import type { App } from './App.js';
import { readAttribute } from './bindings/attributes.js';
import { WatchedBinding, type Binding } from './bindings/Binding.js';
import { bindModel, findModel } from './bindings/ngModel.js';
import { bindRef } from './bindings/reactRef.js';
import type { Site } from './bindings/Site.js';
import { SlotBinding } from './bindings/transclusion.js';
import { isDestroyed } from './privateApi.js';
import type { Checker } from './scheduling/Checker.js';
import type { Wait } from './waiting/Wait.js';
import type { WatchDepth } from './watch/depth.js';
import { Glance } from './watch/Glance.js';

function checkElement(node: Node): Element {
  if (node.nodeType === Node.ELEMENT_NODE) return node as Element;
  throw fault(
    `React cannot render into the comment <!--${node.nodeValue}-->. ` +
      "Put the directive on an element, without restrict: 'M' or transclude: 'element'.",
  );
}

/** An island that an AngularJS scope feeds, through one watcher for all its props. Its methods are in the order of its life. */
export class ScopeIsland extends Island implements Checker, Site {
  queued = false;
  readonly depth: WatchDepth;
  model?: INgModelController;
  /** What the element held before the first render. */
  placeholder?: HTMLElement;
  /** Later ones win over earlier ones. */
  private bindings!: Binding[];
  private glance!: Glance<WatchedBinding>;
  private unwatch!: () => void;
  private lastChanged = '';
  private wait?: Wait;

  constructor(
    readonly app: App,
    readonly scope: IScope,
    element: JQLite,
    readonly attrs: IAttributes,
  ) {
    super(app.tree, checkElement(element[0]));
    this.depth = app.depth(readAttribute(attrs, 'watchDepth'));
  }

  /** Starts watching, now or when `react-when` says, for as long as `lifetime` lives. */
  start(bindings: Binding[], modelProps?: ModelProps, lifetime = this.scope): void {
    const { app } = this;
    // No `$destroy` would ever come to unmount it.
    if (isDestroyed(lifetime)) return;
    this.model = findModel(this);
    this.bindings = bindings.concat(this.model ? bindModel(this, this.model, modelProps) : [], bindRef(this));
    lifetime.$on('$destroy', (event) => this.leave(event));
    app.zone.notice();
    const when = readAttribute(this.attrs, 'reactWhen');
    if (when) this.wait = app.waitingRoom.admit(this, when, () => this.watch(lifetime));
    if (this.wait) return;
    this.watch(lifetime);
    app.scheduler.arrive(this);
  }

  private watch(lifetime: IScope): void {
    const { app, scope } = this;
    const glance = new Glance(this.bindings.filter((binding) => binding instanceof WatchedBinding));
    this.glance = glance;
    this.unwatch = lifetime.$watch(() => {
      // An observer times each prop, so it must see every comparison.
      if (currentObserver() || glance.needsLook(scope)) app.scheduler.enqueue(this);
    });
  }

  get watches(): WatchedBinding[] {
    return this.glance.watches;
  }

  check(steadyOnly: boolean): boolean {
    const { glance, phase } = this;
    if (phase === 'leaving' || phase === 'unmounted') return false;
    const sight = currentObserver() ? 'other' : glance.look(this.scope);
    if (sight === 'same') return false;
    let changed = phase === 'created' ? 'props' : undefined;
    for (const binding of glance.watches) {
      if (sight === 'edited' && !binding.tracker) continue;
      if (this.compare(binding, steadyOnly && phase === 'shown')) changed = binding.name;
    }
    if (sight === 'other') glance.record(this.app.parse);
    if (glance.watches.length === 0) this.unwatch();
    this.lastChanged = changed ?? this.lastChanged;
    return !!changed;
  }

  render(): void {
    if (this.phase === 'leaving') return;
    const props: Props = {};
    for (const binding of this.bindings) binding.write(props, this.app.wrap);
    this.show(this.component, props);
  }

  describeChange(): string {
    return `"${this.lastChanged}" of ${this.label()}`;
  }

  reportBinding(name: string, error: unknown): void {
    this.tree.report(faultFrom(`cannot read "${name}" of ${this.label()}`, error));
  }

  override watchedProps(): WatchedBinding[] {
    return this.glance.watches.filter(({ expression }) => !expression.constant);
  }

  override enter(): void {
    const { container } = this;
    super.enter();
    if (!container.firstChild) return;
    const slots = this.slots();
    const nodes = [...container.childNodes].filter((node) => !slots.some(({ slot }) => slot.content === node));
    for (const { slot } of slots) slot.withdrawFrom(container);
    // AngularJS has linked the placeholder, and its `ng-if` or `ng-repeat` needs a parent to go on.
    this.placeholder = document.createElement('div');
    this.placeholder.style.display = 'contents';
    this.placeholder.append(...nodes);
  }

  protected override drawContent(): ReactNode {
    const content = super.drawContent();
    return this.wait ? this.wait.around(content) : content;
  }

  override release(): void {
    super.release();
    // Linked DOM is cleaned up with the island, wherever it is by then.
    for (const { slot } of this.slots()) angular.element(slot.content).remove();
    if (this.placeholder) angular.element(this.placeholder).remove();
  }

  private compare(binding: WatchedBinding, steadyOnly: boolean): boolean {
    const { value } = binding;
    const observer = currentObserver();
    const start = observer ? performance.now() : 0;
    let changed: boolean;
    try {
      changed = steadyOnly ? binding.checkSteady() : binding.check();
    } catch (error) {
      this.reportBinding(binding.name, error);
      changed = !Object.is(binding.value, value);
    }
    observer?.compared(this, binding, changed, performance.now() - start);
    return changed;
  }

  private slots(): SlotBinding[] {
    return this.bindings.filter((binding) => binding instanceof SlotBinding);
  }

  private leave(destroy: IAngularEvent): void {
    const { scheduler } = this.app;
    const onScopeDestroy = readAttribute(this.attrs, 'onScopeDestroy');
    if (this.wait) this.app.waitingRoom.dismiss(this.wait);
    if (this.phase !== 'unmounted') this.phase = 'leaving';
    if (!onScopeDestroy) return scheduler.depart(this, destroy);
    const unmountComponent = (): boolean => {
      const wasMounted = this.phase !== 'unmounted';
      this.unmount();
      scheduler.commit();
      return wasMounted;
    };
    this.scope.$eval(onScopeDestroy, { unmountComponent });
  }
}
