import { hookMethod } from '../../core/dom/hookMethod.js';
import { angularZone, inReactZone, runInReactZone, visitZone, type Runner } from '../../core/timing/zones.js';
import type { RootScope } from '../privateApi.js';

/**
 * UpgradeModule keeps AngularJS in Angular's zone, and so its islands. With `outsideZone` React leaves it. Callbacks must
 * then go back in, and so must a digest that React code causes, or what that links would never refresh Angular.
 */
export class UpgradeZone implements Runner {
  /** Where the components' effects and handlers run. */
  readonly forReact: Runner = {
    run: (task) => (this.zone && !this.options.outsideZone ? this.run(task) : runInReactZone(task)),
  };
  private zone?: Runner;

  constructor(
    private readonly root: RootScope,
    private readonly options: { readonly outsideZone?: boolean },
  ) {}

  /** Call this where AngularJS is at work. It learns there whether the app lives in a zone. */
  notice(): void {
    if (this.zone) return;
    this.zone = angularZone();
    if (this.zone) this.hookDigest();
  }

  run<Result>(task: () => Result): Result {
    return this.zone && !angularZone() ? visitZone(this.zone, task) : task();
  }

  /** Each app's scopes have a prototype of their own, which goes when the app does. */
  private hookDigest(): void {
    const inZone = (task: () => void): void => this.run(task);
    hookMethod(Object.getPrototypeOf(this.root) as RootScope, '$digest', (digest) => {
      return function (this: RootScope) {
        if (inReactZone()) inZone(() => digest.call(this));
        else digest.call(this);
      };
    });
  }
}
