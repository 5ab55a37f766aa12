import {
  afterNextRender,
  ApplicationRef,
  DestroyRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  InjectionToken,
  NgZone,
} from '@angular/core';
import type { SyntheticEvent } from 'react';
import { commitWithHandler, joinsHandler } from '../core/timing/commit.js';
import { isRendering } from '../core/internals/isRendering.js';
import { IslandTree } from '../core/tree/IslandTree.js';
import { isTyping } from '../core/timing/isTyping.js';
import { later } from '../core/timing/later.js';
import type { IslandOptions } from '../core/tree/options.js';
import { inReactHandler } from '../core/timing/reactEvents.js';
import type { Tenant } from '../core/tree/Root.js';
import { visitZone } from '../core/timing/zones.js';
import { isHalfOf } from './hybrid.js';

/** A host that hands its island new props before the next commit. */
export interface Pending {
  /** Runs for all hosts first, so that inner islands find the slots around them. */
  prepare(): void;
  render(): void;
  /** Runs for all hosts last, just before the commit. */
  finish(): void;
}

/** The island tree of one environment injector. */
export class ReactApp extends IslandTree {
  readonly zone: NgZone;
  private readonly waiting = new Set<Pending>();
  private scheduled = false;

  constructor(
    readonly injector: EnvironmentInjector,
    options: IslandOptions,
  ) {
    // Taken now, since clean-ups may throw once the injector is destroyed.
    const handler = injector.get(ErrorHandler);
    super(options, (error) => handler.handleError(error), { angularInjector: injector });
    this.zone = injector.get(NgZone);
    injector.get(DestroyRef).onDestroy(() => {
      this.destroy();
      this.commit();
    });
  }

  isOneAppWith(other: Tenant): boolean {
    return isHalfOf(this.injector, other.host);
  }

  /** Commits once, when this change detection ends. */
  schedule(host?: Pending): void {
    if (host) this.waiting.add(host);
    if (this.scheduled || this.injector.destroyed) return;
    this.scheduled = true;
    afterNextRender(() => this.flush(), { injector: this.injector });
    // A local `detectChanges()` runs no render hooks.
    later(() => this.flush());
  }

  /** Runs Angular's code for a callback from React. `markDirty` says which view it may have changed. */
  run<Result>(task: () => Result, markDirty?: () => void): Result {
    // A render prop changes nothing.
    if (isRendering()) return task();
    const marked = (): Result => {
      markDirty?.();
      return task();
    };
    // Called by an effect, in the commit that ends a tick. Another must not start inside it.
    if (this.isTicking()) return visitZone(this.zone, marked);
    const isZoneless = !(this.zone instanceof NgZone);
    // The first update decides the zone of React's next commit, and so of any listener that a popup gets there.
    if (!isZoneless && inReactHandler()) commitWithHandler(() => this.list.view?.forceUpdate());
    const result = this.zone.run(marked);
    // React must have the new props before the handler ends. Under zone.js, leaving the zone has seen to that.
    if (isTyping() || (isZoneless && joinsHandler())) this.tick();
    return result;
  }

  /**
   * Chromium blurs an element as it is removed, and Angular destroys a component only afterwards. So a blur to
   * nowhere during change detection waits, and is handled only if the element has stayed.
   */
  onEvent(event: SyntheticEvent): void {
    const { type, target, relatedTarget } = event.nativeEvent as FocusEvent;
    if (event.type !== 'blur' || relatedTarget || !this.isTicking()) return;
    event.stopPropagation();
    const replay = (): void => {
      const init = { bubbles: type === 'focusout', composed: true };
      if ((target as Node).isConnected) target!.dispatchEvent(new FocusEvent(type, init));
    };
    // Not a microtask, which zone.js would run as soon as this listener returns.
    this.zone.runOutsideAngular(() => setTimeout(replay));
  }

  /** Angular has no public way to ask. */
  private isTicking(): boolean {
    return !this.injector.destroyed && !!Reflect.get(this.injector.get(ApplicationRef), '_runningTick');
  }

  private tick(): void {
    if (this.injector.destroyed || this.isTicking()) return;
    this.zone.run(() => this.injector.get(ApplicationRef).tick());
  }

  private flush(): void {
    const hosts = [...this.waiting];
    this.waiting.clear();
    this.scheduled = false;
    for (const host of hosts) host.prepare();
    for (const host of hosts) host.render();
    for (const host of hosts) host.finish();
    this.commit();
    this.deliverErrors();
  }
}

export const REACT_APP = new InjectionToken<ReactApp>('ngreact-islands', {
  providedIn: 'root',
  factory: () => new ReactApp(inject(EnvironmentInjector), {}),
});
