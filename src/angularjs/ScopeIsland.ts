import angular, { type IAngularEvent, type IAttributes, type INgModelController, type IScope } from 'angular';
import type { ReactNode } from 'react';
import type { Props } from '../core/component.js';
import { faultFrom } from '../core/errors.js';
import type { ModelProps } from '../core/formControl.js';
import { Island } from '../core/Island.js';
import { later } from '../core/later.js';
import type { App } from './App.js';
import { readAttribute } from './bindings/attributes.js';
import { PropBinding, type Binding } from './bindings/Binding.js';
import { bindModel } from './bindings/ngModel.js';
import { bindRef } from './bindings/reactRef.js';
import type { Checker } from './scheduling/Scheduler.js';
import type { WatchDepth } from './watch/depth.js';
import { Glance } from './watch/Glance.js';

/** An island that an AngularJS scope feeds, through one watcher for all its props. */
export class ScopeIsland extends Island implements Checker {
  queued = false;
  /** Later ones win over earlier ones. */
  sources: Binding[] = [];
  /** Linked DOM that is cleaned up with the island, wherever it is by then. */
  readonly owned: Element[] = [];
  readonly depth: WatchDepth;
  model?: INgModelController;
  private glance!: Glance<PropBinding>;
  private unwatch?: () => void;
  private leaving = false;
  private drawn = false;

  constructor(
    readonly app: App,
    readonly scope: IScope,
    element: JQLite,
    readonly attrs: IAttributes,
  ) {
    super(app.tree, element[0]);
    this.depth = app.depth(readAttribute(attrs, 'watchDepth'));
  }

  /** Starts watching, for as long as `lifetime` lives. */
  start(modelProps?: ModelProps, lifetime = this.scope): void {
    const { app, scope } = this;
    bindModel(this, modelProps);
    bindRef(this);
    // A copy has none of the room to grow that `push` leaves, which is 2% of an island's heap.
    this.sources = [...this.sources];
    const glance = (this.glance = new Glance(this.sources.filter((binding) => binding instanceof PropBinding)));
    this.unwatch = lifetime.$watch(() => {
      if (glance.differs(scope)) app.scheduler.enqueue(this);
    });
    lifetime.$on('$destroy', (event) => this.destroy(event));
    // An element that is linked outside any digest must still appear.
    if (app.root.$$phase) app.scheduler.enqueue(this);
    else scope.$evalAsync();
  }

  check(): string | undefined {
    if (this.leaving) this.leave();
    if (!this.unwatch) return undefined;
    const { glance } = this;
    let changed = this.props ? undefined : 'props';
    for (const binding of glance.watches) {
      const { value } = binding;
      try {
        if (binding.check()) changed = binding.name;
      } catch (error) {
        this.reportBinding(binding.name, error);
        if (!Object.is(binding.value, value)) changed = binding.name;
      }
    }
    glance.record(this.app.parse);
    if (changed) this.showProps();
    if (!glance.watches.length) this.unwatch?.();
    return changed;
  }

  reportBinding(name: string, error: unknown): void {
    this.tree.report(faultFrom(`cannot read "${name}" of ${this.label()}`, error));
  }

  override draw(): ReactNode {
    const { container } = this;
    // AngularJS has linked the placeholder, and its `ng-if` or `ng-repeat` needs a parent to go on.
    if (!this.drawn && container.firstChild) {
      const placeholder = document.createElement('div');
      placeholder.append(...container.childNodes);
      this.owned.push(placeholder);
    }
    this.drawn = true;
    return super.draw();
  }

  override release(): void {
    super.release();
    for (const node of this.owned) angular.element(node).remove();
  }

  private showProps(): void {
    const props: Props = {};
    for (const binding of this.sources) binding.write(props, this.app);
    // ngReact mounts inside the digest, so components count on their first effects being seen.
    if (!this.props) this.app.scheduler.digestLater();
    this.show(this.component, props);
  }

  private destroy(event: IAngularEvent): void {
    const { scheduler, root } = this.app;
    const onScopeDestroy = readAttribute(this.attrs, 'onScopeDestroy');
    this.unwatch = undefined;
    if (onScopeDestroy) {
      const unmountComponent = (): boolean => {
        const wasMounted = !this.unmounted;
        this.unmount();
        scheduler.commit();
        return wasMounted;
      };
      this.scope.$eval(onScopeDestroy, { unmountComponent });
    } else if (root.$$phase) {
      // A leave animation starts after the scope is destroyed, so that is checked when the digest ends.
      this.leaving = true;
      scheduler.enqueue(this);
    } else {
      this.unmount();
      scheduler.commit(event);
    }
  }

  /** Unmounts, or while ngAnimate is taking the element away, waits until it is gone. */
  private leave(): void {
    const element = this.container as Element;
    this.leaving = false;
    if (!element.isConnected || !element.closest('[data-ng-animate]')) return this.unmount();
    angular.element(element).on('$destroy', () => {
      this.unmount();
      later(() => this.app.scheduler.commit());
    });
  }
}
