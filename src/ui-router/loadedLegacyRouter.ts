import angular from 'angular';

function isLoaded(): boolean {
  try {
    return angular.module('ui.router').requires.join() === 'ui.router.state';
  } catch {
    return false;
  }
}

/** Whether UI-Router 0.x was there first. Import this before @uirouter/angularjs, which leaves no trace of it. */
export const loadedLegacyRouter = isLoaded();
