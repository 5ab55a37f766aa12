import {
  ChangeDetectorRef,
  createComponent,
  ErrorHandler,
  NgZone,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { nextTask } from './console';
import { run } from './run';

const running = new Set();

afterEach(() => {
  for (const app of running) {
    app.stop();
    if (app.errors.length) fail(`Unexpected errors:\n${app.errors.map((error) => error.stack ?? error).join('\n')}`);
  }
});

/**
 * Starts a real Angular app, with zone.js if this run has it, and shows `Root` if there is one.
 * What reaches `ErrorHandler` fails the spec unless `takeErrors()` collects it.
 */
export async function startAngular(Root, providers = []) {
  const errors = [];
  const appRef = await createApplication({
    providers: [
      run.ZONE ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
      { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
      ...providers,
    ],
  });
  const element = document.body.appendChild(document.createElement('div'));
  const zone = appRef.injector.get(NgZone);
  const ref =
    Root &&
    zone.run(() => {
      const created = createComponent(Root, { environmentInjector: appRef.injector, hostElement: element });
      appRef.attachView(created.hostView);
      appRef.tick();
      return created;
    });
  const app = {
    appRef,
    element,
    errors,
    injector: appRef.injector,
    root: ref?.instance,
    text: () => element.textContent.trim(),
    find: (selector) => element.querySelector(selector),
    takeErrors: () => errors.splice(0).map((error) => error.message),
    /** Changes the root component, and runs change detection. */
    set(change) {
      zone.run(() => {
        if (typeof change === 'function') change(ref.instance);
        else Object.assign(ref.instance, change);
        ref.injector.get(ChangeDetectorRef).markForCheck();
        appRef.tick();
      });
    },
    /** Waits for whatever change detection Angular has scheduled by itself. */
    async settled() {
      await nextTask();
      await appRef.whenStable();
      await nextTask();
    },
    stop() {
      running.delete(app);
      if (!appRef.destroyed) appRef.destroy();
      element.remove();
    },
  };
  running.add(app);
  return app;
}
