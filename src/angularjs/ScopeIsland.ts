import angular, { type IAngularEvent, type IAttributes, type IScope } from 'angular';
import type { Props } from '../core/component.js';
import { faultFrom } from '../core/errors.js';
import { Island } from '../core/Island.js';
import type { App } from './App.js';
import { readAttribute } from './attributes.js';
import { PropBinding, type Binding } from './Binding.js';
import type { Expression } from './watch/Watch.js';
import type { Checker } from './Scheduler.js';

/** An island that an AngularJS scope feeds, through one watcher for all its props. */
export class ScopeIsland extends Island implements Checker {
  queued = false;
  private bindings: Binding[] = [];
  /** Each live expression and its resting value, in one flat list: an idle digest reads nothing else. */
  private readonly quick: unknown[] = [];
  private unwatch?: () => void;
  private placeholder?: JQLite;

  constructor(
    readonly app: App,
    readonly scope: IScope,
    element: JQLite,
    readonly attrs: IAttributes,
  ) {
    super(app.tree.list, element[0]);
  }

  /** Starts watching. Later bindings win over earlier ones. */
  start(bindings: Binding[]): void {
    const { app, scope, quick } = this;
    this.bindings = bindings;
    this.unwatch = scope.$watch(() => {
      try {
        let index = 0;
        while (index < quick.length && (quick[index] as Expression)(scope) === quick[index + 1]) index += 2;
        if (index && index === quick.length) return;
      } catch {
        // `check` meets the same error, and reports it.
      }
      app.scheduler.enqueue(this);
    });
    scope.$on('$destroy', (event) => this.destroy(event));
    // An element that is linked outside any digest must still appear.
    if (app.root.$$phase) app.scheduler.enqueue(this);
    else scope.$evalAsync();
  }

  check(): string | undefined {
    if (!this.unwatch) return undefined;
    let changed = this.props ? undefined : 'props';
    const { quick } = this;
    quick.length = 0;
    for (const binding of this.bindings) {
      if (!(binding instanceof PropBinding)) continue;
      const { value } = binding;
      try {
        if (binding.check()) changed = binding.name;
      } catch (error) {
        this.reportBinding(binding.name, error);
        if (!Object.is(binding.value, value)) changed = binding.name;
      }
      if (!binding.settled) quick.push(binding.expression, binding.resting);
    }
    if (changed) this.render();
    if (!quick.length) this.stop();
    return changed;
  }

  reportBinding(name: string, error: unknown): void {
    this.app.tree.report(faultFrom(`cannot read "${name}" of ${this.label()}`, error));
  }

  override release(): void {
    super.release();
    this.placeholder?.remove();
  }

  private render(): void {
    const props: Props = {};
    for (const binding of this.bindings) binding.write(props, this.app);
    if (!this.props) {
      this.takePlaceholder();
      // ngReact mounts inside the digest, so components count on their first effects being seen.
      this.app.scheduler.digestLater();
    }
    this.show(this.component, props);
  }

  /** AngularJS has linked the placeholder, and its `ng-if` or `ng-repeat` needs a parent to go on. */
  private takePlaceholder(): void {
    const { container } = this;
    if (!container.firstChild) return;
    this.placeholder = angular.element('<div>');
    this.placeholder[0].append(...container.childNodes);
  }

  private stop(): void {
    this.unwatch?.();
    this.unwatch = undefined;
  }

  private destroy(event: IAngularEvent): void {
    const { scheduler } = this.app;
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
    } else {
      this.unmount();
      scheduler.commit(event);
    }
  }
}
