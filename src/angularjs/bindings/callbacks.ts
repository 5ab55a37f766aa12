import type { Callback } from '../../core/component.js';
import type { Scheduler } from '../scheduling/Scheduler.js';

interface Markable extends Callback {
  /** ngReact's mark for a function that digests by itself. */
  wrappedInApply?: boolean;
}

/** Makes a function run inside `$apply`. Other values, and class components, come back as they are. */
export type Wrapper = (value: unknown) => unknown;

export function createWrapper(scheduler: Scheduler): Wrapper {
  const wrappers = new WeakMap<Callback, Callback>();
  // A proxy shows the function's own properties, such as `$interval.cancel`, without copying them.
  const handler: ProxyHandler<Callback> = {
    apply: (callback, _this, args) => scheduler.apply(() => callback(...args)),
  };
  return (value) => {
    const callback = value as Markable;
    if (typeof value !== 'function') return value;
    let wrapper = wrappers.get(callback);
    if (!wrapper) {
      wrapper =
        callback.wrappedInApply || callback.prototype?.isReactComponent ? callback : new Proxy(callback, handler);
      // A wrapper may come back through the scope, and must not be wrapped again.
      wrappers.set(callback, wrapper).set(wrapper, wrapper);
    }
    return wrapper;
  };
}
