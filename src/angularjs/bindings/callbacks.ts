import { isInRender } from '../../core/react/isInRender.js';
import type { Callback } from '../../core/props/component.js';
import type { Wrap } from './Binding.js';

interface Markable extends Callback {
  /** ngReact's mark for a function that digests by itself. */
  wrappedInApply?: boolean;
}

/** Makes an app's `Wrap`. A function gets one wrapper, which keeps its identity. */
export function createWrap(calls: { apply(task: () => unknown): unknown }): Wrap {
  const wrappers = new WeakMap<Callback, Callback>();
  const components = new WeakSet<Callback>();
  // A proxy shows the function's own properties, such as `$interval.cancel`, without copying them.
  const handler: ProxyHandler<Callback> = {
    apply(callback, _this, args) {
      // React calls a component with two arguments. For a component stack it calls it with none, and expects a throw.
      if (args.length === 2 && isInRender()) components.add(callback);
      return args.length === 0 && components.has(callback) ? callback() : calls.apply(() => callback(...args));
    },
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
