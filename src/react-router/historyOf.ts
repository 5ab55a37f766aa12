import { App, type Injector } from '../angularjs/App.js';
import { describe, fault } from '../core/errors.js';
import { LocationHistory } from './LocationHistory.js';

/** The history of the injector that `user` was given. */
export function historyOf(injector: Injector, user: string): LocationHistory {
  if (typeof injector?.has !== 'function' || !injector.has('$rootScope')) {
    throw fault(
      `${user} got ${describe(injector)} as its injector. Pass $injector, or what angular.bootstrap returns.`,
    );
  }
  return LocationHistory.of(App.of(injector), user);
}
