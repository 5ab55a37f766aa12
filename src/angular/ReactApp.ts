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
import { joinsHandler } from '../core/commit.js';
import { isRendering } from '../core/internals.js';
import { IslandTree, type Committer } from '../core/IslandTree.js';
import { isTyping } from '../core/isTyping.js';
import { later } from '../core/later.js';
import type { IslandOptions } from '../core/options.js';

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

  /** Outside the zone, so that the listeners and timers that React starts cause no change detection. */
  protected override commitBy(committer: Committer): void {
    this.zone.runOutsideAngular(() => super.commitBy(committer));
  }

  /** Commits once, when this change detection ends. */
  schedule(host?: Pending): void {
    if (host) this.waiting.add(host);
    if (this.scheduled || this.injector.destroyed) return;
    this.scheduled = true;
    afterNextRender(() => this.flush(), { injector: this.injector });
    // A local `detectChanges()` runs no render hooks.
    this.zone.runOutsideAngular(() => later(() => this.flush()));
  }

  /** Runs Angular's code for a callback from React. `markDirty` says which view it may have changed. */
  run<Result>(task: () => Result, markDirty?: () => void): Result {
    // A render prop changes nothing.
    if (isRendering()) return task();
    const result = this.zone.run(() => (markDirty?.(), task()));
    // React must have the new props before the handler ends. Under zone.js, leaving the zone has seen to that.
    const isZoneless = !(this.zone instanceof NgZone);
    if (isTyping() || (isZoneless && joinsHandler())) this.tick();
    return result;
  }

  /**
   * Chromium blurs an element as it is removed, and Angular destroys a component only afterwards. So a blur to
   * nowhere during change detection waits, and is handled only if the element has stayed.
   */
  protected override onEvent(event: SyntheticEvent): void {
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
