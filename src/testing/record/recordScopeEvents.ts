import type { IRootScopeService, IScope } from 'angular';
import type { Recorder } from './Recorder.js';
import { writeValue } from './writeValue.js';

/** Records the events that reach the root scope, and those listened to. Those with a `$` are AngularJS's own, or a router's. */
export function recordScopeEvents(root: IRootScopeService, recorder: Recorder): void {
  // Each injector has a prototype of its own.
  const scopes: IScope = Object.getPrototypeOf(root);
  const { $on } = scopes;
  scopes.$on = function (this: IScope, name, listener) {
    const takesData = listener?.length > 1 || !!recorder.listeners.get(name);
    if (!String(name).startsWith('$')) recorder.listeners.set(name, takesData);
    return $on.call(this, name, listener);
  };
  for (const [method, verb, past] of [
    ['$emit', 'emit', 'emitted'],
    ['$broadcast', 'broadcast', 'broadcast'],
  ] as const) {
    const send = scopes[method];
    scopes[method] = function (this: IScope, name: string, ...args: unknown[]) {
      if (String(name).startsWith('$')) return send.call(this, name, ...args);
      const load = args.length > 0 ? ` with ${args.map((arg) => writeValue(arg)).join(', ')}` : '';
      const stop = $on.call(root, name, () => recorder.note(`${verb} "${name}"`, `${past} "${name}"${load}`));
      try {
        return send.call(this, name, ...args);
      } finally {
        stop();
      }
    };
  }
}
