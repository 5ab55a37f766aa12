import type { ILocationService } from 'angular';
import { createPath, parsePath, type Location, type NavigationType, type Navigator, type To } from 'react-router';
import type { App } from '../angularjs/App.js';
import { shared } from '../core/shared.js';

type Step = 'POP' | 'PUSH' | 'REPLACE';

/** Where the app is, and how it got there. */
interface Entry {
  location: Location;
  navigationType: NavigationType;
}

const histories = shared('location histories', new WeakMap<App, LocationHistory>());

const urlOf = (to: To): string => (typeof to === 'string' ? to : createPath(to));

let lastKey = 0;

/** `$location` as React Router's navigator. AngularJS alone writes to the browser's history. */
export class LocationHistory implements Navigator {
  /** Follows only the changes that AngularJS has let through. */
  entry: Entry;
  private readonly $location: ILocationService;
  /** Only in HTML5 mode does AngularJS keep a state in the browser's history. */
  private readonly keepsState: boolean;
  /** The navigation that React Router has asked for, until AngularJS has made or cancelled it. */
  private asked?: { url: string; step: Step; state: unknown };

  static of(app: App): LocationHistory {
    if (!histories.has(app)) histories.set(app, new LocationHistory(app));
    return histories.get(app)!;
  }

  private constructor(private readonly app: App) {
    const { injector, root } = app;
    this.$location = injector.get('$location');
    this.keepsState = !!Reflect.get(this.$location, '$$html5') && !this.createHref('/').includes('#');
    this.entry = this.read('POP', 'default');
    let step: Step = 'POP';
    root.$on('$locationChangeStart', (_event, url: string) => {
      // For back and forward, the browser is there before AngularJS.
      step = injector.get<{ url(): string }>('$browser').url() === url ? 'POP' : 'PUSH';
    });
    root.$on('$locationChangeSuccess', () => this.arrive(step));
  }

  // React Router takes these off the object, so they are bound.

  readonly createHref = (to: To): string => {
    // A stand-in takes the write, and has AngularJS put the base, the hash and its prefix in place.
    const standIn: ILocationService = Object.create(this.$location);
    return standIn
      .url(urlOf(to))
      .absUrl()
      .replace(/^\w+:\/\/[^/]*/, '');
  };

  readonly push = (to: To, state?: unknown): void => this.navigate(to, state, 'PUSH');

  readonly replace = (to: To, state?: unknown): void => this.navigate(to, state, 'REPLACE');

  readonly go = (delta: number): void => this.app.injector.get('$window').history.go(delta);

  private navigate(to: To, state: unknown, step: Step): void {
    const { $location, app } = this;
    app.calls.apply(() => {
      const before = $location.url();
      $location.url(urlOf(to));
      if (this.keepsState) $location.state(state ?? null);
      if (step === 'REPLACE') $location.replace();
      const asked = { url: $location.url(), step, state: state ?? null };
      this.asked = asked;
      app.root.$$postDigest(() => {
        if (this.asked !== asked) return;
        this.asked = undefined;
        // AngularJS announces no change to the same URL, but React Router counts it as one.
        if (asked.url === before) app.calls.apply(() => this.arriveAs(asked.step, asked.state));
      });
    });
  }

  private arrive(step: Step): void {
    const { asked } = this;
    if (asked?.url !== this.$location.url()) return this.arriveAs(step);
    this.asked = undefined;
    this.arriveAs(asked.step, asked.state);
  }

  private arriveAs(step: Step, state?: unknown): void {
    this.entry = this.read(step, String(++lastKey), state);
  }

  private read(step: Step, key: string, state: unknown = this.keepsState ? this.$location.state() : null): Entry {
    const { pathname = '/', search = '', hash = '' } = parsePath(this.$location.url());
    return { location: { pathname, search, hash, state, key } as Location, navigationType: step as NavigationType };
  }
}
