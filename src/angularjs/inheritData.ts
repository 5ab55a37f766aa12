import angular from 'angular';
import { storedData } from './privateApi.js';

/**
 * Lets a node inherit the element data at `host`, wherever React has put it. That is how `require` finds
 * controllers, `ui-view` its parent view, and any directive whatever one around it has left for it.
 */
export function inheritData(node: Node, host: Node): void {
  const element = angular.element(host as Element);
  const inherited = new Proxy(
    {},
    {
      get(base, key) {
        if (typeof key !== 'string' || key in base) return Reflect.get(base, key);
        // Only the nearest scope counts, of whichever kind, and what starts with `$$` is about the one element.
        if (key === '$scope') return element.scope();
        return /^\$(\$|isolateScope)/.test(key) ? undefined : element.inheritedData(key);
      },
    },
  );
  Object.setPrototypeOf(storedData(node), inherited);
}

/** Undoes `inheritData`, on a node that is not ours. */
export function disinheritData(node: Node): void {
  const data = Object.setPrototypeOf(storedData(node), Object.prototype);
  if (Object.keys(data).length === 0) angular.element(node as Element).removeData();
}
