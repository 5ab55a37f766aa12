import type { IAngularEvent, ILocationService } from 'angular';
import type { App } from '../angularjs/App.js';
import { fault } from '../core/errors.js';
import { shared } from '../core/shared.js';
import { later } from '../core/timing/later.js';
import { Addresses } from './Addresses.js';
import { Keys, newKey } from './Keys.js';
import { encodeUrl, pathOf, setUrl, urlOf, type Path, type To } from './urls.js';

export type Step = 'POP' | 'PUSH' | 'REPLACE';

/** Where the app is, and how it got there. */
export interface Entry {
  location: Path & { state: unknown; key: string };
  navigationType: Step;
}

const histories = shared('location histories', new WeakMap<App, LocationHistory>());

/** `$location` as a router's history. AngularJS alone writes to the browser's. */
export class LocationHistory {
  /** Follows only the changes that AngularJS has let through. */
  entry: Entry;
  readonly addresses: Addresses;
  /** Each is asked before a change, and cancels it by returning `true`. */
  readonly guards = new Set<(next: Entry) => boolean>();
  private readonly listeners = new Set<() => void>();
  private readonly keys = new Keys();
  private readonly $location: ILocationService;
  /** Only in HTML5 mode does AngularJS keep a state in the browser's history. */
  private readonly keepsState: boolean;
  /** The navigation that a router has asked for, until AngularJS has made or cancelled it. */
  private asked?: Entry;
  private isPop = true;

  static of(app: App, user = 'The router'): LocationHistory {
    if (!app.injector.has('$rootElement')) {
      throw fault(`${user} found no $location. Use it in an app that angular.bootstrap or ng-app has started.`);
    }
    if (!histories.has(app)) histories.set(app, new LocationHistory(app));
    return histories.get(app)!;
  }

  private constructor(private readonly app: App) {
    this.$location = app.injector.get('$location');
    this.addresses = new Addresses(this.$location);
    this.keepsState = !!Reflect.get(this.$location, '$$html5') && !this.addresses.usesHash;
    this.entry = this.read('POP', 'default');
    this.keepKey();
    app.root.$on('$locationChangeStart', (event, url: string) => this.start(event, url));
    app.root.$on('$locationChangeSuccess', () => {
      this.entry = this.next();
      if (this.entry === this.asked) this.asked = undefined;
      this.keepKey();
    });
  }

  // Routers take these off the object, so they are bound.

  readonly createHref = (to: To): string => this.addresses.hrefOf(to);

  readonly encodeLocation = (to: To): Path => pathOf(encodeUrl(urlOf(to)));

  readonly push = (to: To, state?: unknown): void => this.navigate(this.resolve(to), state, 'PUSH');

  readonly replace = (to: To, state?: unknown): void => this.navigate(this.resolve(to), state, 'REPLACE');

  readonly go = (delta: number): void => this.app.injector.get('$window').history.go(delta);

  /** Calls `listener` after a digest in which AngularJS has made or cancelled a change. */
  readonly listen = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** The app's URL for a router's target. An address outside the app's `<base>` has none, and the browser loads it. */
  resolve(to: To): string | undefined {
    const { addresses } = this;
    const address = addresses.meantBy(to);
    if (!address) return urlOf(to);
    const url = addresses.urlAt(address) ?? (addresses.usesHash ? address.slice(addresses.origin.length) : undefined);
    if (!url) this.app.injector.get('$window').location.assign(address);
    return url;
  }

  navigate(url: string | undefined, state: unknown, step: Step, key = newKey()): void {
    if (url === undefined) return;
    const { $location, app } = this;
    app.calls.apply(() => {
      const before = $location.url();
      setUrl($location, url);
      if (this.keepsState) $location.state(state ?? null);
      if (step === 'REPLACE') $location.replace();
      const asked = (this.asked = this.read(step, key, state ?? null));
      const staysPut = $location.url() === before;
      app.root.$$postDigest(() => {
        if (this.asked !== asked) return;
        this.asked = undefined;
        // AngularJS announces no change to the same URL, but a router counts it as one.
        if (staysPut) app.calls.apply(() => void (this.entry = asked));
        this.settle();
      });
    });
  }

  private start(event: IAngularEvent, url: string): void {
    // For back and forward, the browser is there before AngularJS.
    const browser = this.app.injector.get<{ url(): string; state(): unknown }>('$browser');
    this.isPop = browser.url() === url && (!this.keepsState || browser.state() === this.$location.state());
    const next = this.next();
    const isCancelled = (): boolean => [...this.guards].some((guard) => guard(next));
    if (!event.defaultPrevented && next.location.key !== this.entry.location.key && isCancelled()) {
      event.preventDefault();
    }
    this.app.root.$$postDigest(() => this.settle());
  }

  private settle(): void {
    // To cancel a step back, AngularJS makes a new entry for the location that stays.
    this.keepKey();
    later(() => this.listeners.forEach((listener) => listener()));
  }

  /** The entry for the URL that `$location` is changing to. */
  private next(): Entry {
    const { asked, isPop } = this;
    const path = pathOf(this.$location.url());
    if (asked && urlOf(asked.location) === urlOf(path)) return asked;
    return isPop ? this.read('POP', this.keys.recall(urlOf(path))) : this.read('PUSH');
  }

  private keepKey(): void {
    this.keys.keep(urlOf(this.entry.location), this.entry.location.key);
  }

  private read(step: Step, key = newKey(), state: unknown = this.keepsState ? this.$location.state() : null): Entry {
    return { location: { ...pathOf(this.$location.url()), state, key }, navigationType: step };
  }
}
