import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  type ComponentMirror,
  type ComponentRef,
  type Injector,
} from '@angular/core';
import type { Props } from '../../core/props/component.js';
import { runInReactZone, visitZone } from '../../core/timing/zones.js';
import { Slot } from '../../core/tree/Slot.js';
import { REACT_APP, type ReactApp } from '../ReactApp.js';
import type { Bindings } from './Bindings.js';
import { slotsWithFallback } from './definition.js';
import { HostElement } from './HostElement.js';
import { Projection } from './Projection.js';

interface Live<C> {
  ref: ComponentRef<C>;
  host: HostElement;
  /** The slots that got no outlet, so that they show their fallback content. */
  closed: string[];
  /** The props that the inputs were last set from. */
  bound?: Props;
}

/** One use of an Angular component in React's tree. */
export class Placement<C> {
  readonly slot: Slot;
  readonly projection: Projection;
  live?: Live<C>;
  private readonly app: ReactApp;
  private props: Props = {};

  /** `onReplaced` is called when a new instance has taken the place of the last. */
  constructor(
    private readonly mirror: ComponentMirror<C>,
    private readonly bindings: Bindings,
    private readonly injector: Injector,
    private readonly onReplaced: () => void,
  ) {
    this.app = injector.get(REACT_APP);
    this.slot = new Slot(this.app);
    this.projection = new Projection(`fromAngular(${mirror.selector})`, mirror.ngContentSelectors, {
      onDealt: () => this.openFilledSlots(),
      onLost: (error) => this.app.report(error),
    });
  }

  update(props: Props): void {
    this.props = props;
    this.projection.deal();
    if (this.live) this.bind(this.live);
    else this.start();
    this.openFilledSlots();
  }

  destroy(): void {
    this.projection.stop();
    this.remove();
  }

  /**
   * Angular settles at creation whether a slot shows its fallback, and only a template that it has drawn tells
   * which slots have one. So the first instance of such a class may have to be made again, as early as can be.
   */
  private start(): void {
    const hidesFallback = ({ closed }: Live<C>): boolean => this.slotsToClose().some((slot) => !closed.includes(slot));
    visitZone(this.app.zone, () => {
      const live = this.create();
      if (!hidesFallback(live)) this.bind(live);
      if (hidesFallback(live)) this.start();
    });
  }

  private openFilledSlots(): void {
    if (!this.live?.closed.some((slot) => this.projection.outlet(slot).hasChildNodes())) return;
    this.start();
    this.onReplaced();
  }

  private slotsToClose(): string[] {
    const { named } = this.projection;
    if (!named.size) return [];
    const slots = slotsWithFallback(this.mirror.type).map((index) => this.mirror.ngContentSelectors[index]);
    return slots.filter((slot) => named.get(slot)?.hasChildNodes() === false);
  }

  private create(): Live<C> {
    const { mirror, injector, projection } = this;
    this.remove();
    const closed = this.slotsToClose();
    const ref = createComponent(mirror.type, {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: injector,
      projectableNodes: mirror.ngContentSelectors.map((slot) =>
        closed.includes(slot) ? [] : [projection.outlet(slot)],
      ),
    });
    this.bindings.subscribe(ref, (callback, value) =>
      runInReactZone(() => (this.props[callback] as ((value: unknown) => void) | undefined)?.(value)),
    );
    this.slot.content.append(ref.location.nativeElement);
    injector.get(ApplicationRef).attachView(ref.hostView);
    return (this.live = { ref, host: new HostElement(ref.location.nativeElement), closed });
  }

  private bind(live: Live<C>): void {
    const { props, bindings } = this;
    const { ref, host, bound } = live;
    const changed = bindings.inputs.filter((name) => !Object.is(props[name], bound?.[name]));
    const rest = bindings.rest(props);
    live.bound = props;
    // First for lifecycle hooks that measure the host, and again to have the last word over its bindings.
    host.update(rest);
    if (bound && !changed.length) return;
    visitZone(this.app.zone, () => {
      for (const name of changed) ref.setInput(name, props[name]);
      ref.changeDetectorRef.detectChanges();
    });
    host.update(rest);
  }

  private remove(): void {
    this.live?.ref.destroy();
    this.live?.host.element.remove();
    this.live = undefined;
  }
}
