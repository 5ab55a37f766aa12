import { ApplicationRef, type Injector } from '@angular/core';
import type { Host } from '../core/tree/HostContext.js';

/** What we need of the AngularJS module's app, which this entry does not import. */
export interface AngularJsApp {
  injector: { has(name: string): boolean; get(name: string): unknown };
  root: { $watch(watcher: () => void): () => void };
}

/** Where @angular/upgrade puts Angular's injector in AngularJS's. */
const UPGRADE_KEY = '$$angularInjector';

const starts = new WeakMap<AngularJsApp, Promise<void>>();

/** The AngularJS app of a host, if @angular/upgrade has joined it to an Angular app. */
export function hybridAppOf(host?: Host & { app?: AngularJsApp }): AngularJsApp | undefined {
  return host?.app?.injector.has(UPGRADE_KEY) ? host.app : undefined;
}

/** None until Angular has started, which `downgradeModule` puts off until a template needs it. */
export function angularInjectorOf({ injector }: AngularJsApp): Injector | undefined {
  try {
    return injector.get(UPGRADE_KEY) as Injector;
  } catch {
    return undefined;
  }
}

/** @angular/upgrade digests once it has shown the component for which it started Angular. */
export function whenAngularStarts(app: AngularJsApp): Promise<void> {
  const start =
    starts.get(app) ??
    new Promise((resolve) => {
      const unwatch = app.root.$watch(() => {
        if (!angularInjectorOf(app)) return;
        unwatch();
        resolve();
      });
    });
  starts.set(app, start);
  return start;
}

/** Whether a host is the AngularJS half of this injector's Angular app. */
export function isHalfOf(injector: Injector, host?: Host): boolean {
  const app = hybridAppOf(host);
  try {
    return !!app && angularInjectorOf(app)?.get(ApplicationRef) === injector.get(ApplicationRef);
  } catch {
    // One of the two has been destroyed.
    return false;
  }
}
