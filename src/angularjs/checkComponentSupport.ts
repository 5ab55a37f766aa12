import angular from 'angular';
import { fault } from '../core/errors.js';

/** Components, with their `<` bindings and lifecycle hooks, came with AngularJS 1.5. */
export function checkComponentSupport(user: string, alternative: string): void {
  // A spec's stub of AngularJS may have no version.
  if (!angular.version) return;
  const { minor, full } = angular.version;
  if (minor >= 5) return;
  throw fault(`${user} needs AngularJS 1.5 or later, and this is ${full}. Update AngularJS, or use ${alternative}.`);
}
