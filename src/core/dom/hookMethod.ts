type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Hooks that were taken off while other code's lay over them, and how to take each out should it come to the top. */
const buried = new WeakMap<Method, () => void>();

/**
 * Puts a hook over a method of an object that is not ours, and returns the function that takes it off.
 * `makeHook` gets the method underneath. Other code's hooks stay, under ours or over it.
 */
export function hookMethod<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  makeHook: (underneath: Target[Name]) => Target[Name],
): () => void {
  const current = (): Method => target[name] as Method;
  const removeBuried = (): void => buried.get(current())?.();
  removeBuried();

  const own = Object.getOwnPropertyDescriptor(target, name) && current();
  // An inherited method is looked up at each call, since other code may yet hook the prototype.
  const underneath: Method = function (...args) {
    return (own ?? Object.getPrototypeOf(target)[name]).apply(this, args);
  };
  let behaviour = makeHook(underneath as Target[Name]) as Method;
  const hook: Method = function (...args) {
    return behaviour.apply(this, args);
  };
  Reflect.set(target, name, hook);

  const restore = (): void => {
    const restored = own ? Reflect.set(target, name, own) : Reflect.deleteProperty(target, name);
    if (restored) removeBuried();
  };
  return () => {
    behaviour = underneath;
    if (current() === hook) restore();
    else buried.set(hook, restore);
  };
}
