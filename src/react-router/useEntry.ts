import type { IScope } from 'angular';
import type { App } from '../angularjs/App.js';
import { useSurroundings } from '../angularjs/react/surroundings.js';
import { useWatch } from '../angularjs/react/useWatch.js';
import { hostElement } from '../core/tree/HostContext.js';
import type { Entry, LocationHistory } from './LocationHistory.js';
import { pendingRoutes } from './pendingRoutes.js';

type EntryFor = (scope: IScope, element?: Element) => Entry;

const readers = new WeakMap<LocationHistory, EntryFor>();

function createReader(app: App, history: LocationHistory): EntryFor {
  const routers = pendingRoutes(app);
  let settled = history.entry;
  app.root.$watch(() => {
    if (!routers.some((router) => router.isPending())) settled = history.entry;
  });
  return (scope, element) => (routers.some((router) => router.replaces(scope, element)) ? settled : history.entry);
}

/** The app's location, except in a page whose successor is resolving: the URL has moved on, but not for that page. */
export function useEntry(history: LocationHistory): Entry {
  const surroundings = useSurroundings('<LocationRouter>');
  const { app, scope } = surroundings;
  if (!readers.has(history)) readers.set(history, createReader(app, history));
  return useWatch(() => readers.get(history)!(scope, hostElement(surroundings)), 'reference');
}
