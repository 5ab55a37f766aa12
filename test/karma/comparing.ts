import { compareComponent } from 'ngreact-islands/testing';

/** Compares a port with a component of this definition, or with a directive if it has a `scope`. */
export function compare(definition, Port, { modules = [], ...options } = {}) {
  const register = ($compileProvider) =>
    void ('scope' in definition
      ? $compileProvider.directive('myThing', () => ({ ...definition }))
      : $compileProvider.component('myThing', definition));
  return compareComponent('myThing', Port, { modules: [...modules, register], ...options });
}
