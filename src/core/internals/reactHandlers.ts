import type { Callback, Props } from '../props/component.js';

const guarded = new WeakSet<object>();

/** React looks up an element's handlers, at each event, in props that it keeps on the element. */
const propsKey = (target: object): string | undefined =>
  Object.keys(target).find((key) => /^__react(Props|EventHandlers)\$/.test(key));

/** Whether React has a handler such as `onClick` for the element. */
export const hasReactHandler = (element: Element, name: string): boolean =>
  !!(Reflect.get(element, propsKey(element) ?? '') as Props | undefined)?.[name];

/** Hands `report` what the target's React handlers throw, until its next render. React would throw it at the window. */
export function guardHandlers(target: EventTarget, report: (error: unknown) => void): void {
  const key = propsKey(target);
  const props: Props | undefined = key && Reflect.get(target, key);
  if (!key || !props || guarded.has(props)) return;
  const copy = { ...props };
  for (const [name, handler] of Object.entries(props)) {
    if (!/^on[A-Z]/.test(name) || typeof handler !== 'function') continue;
    copy[name] = (...args: unknown[]) => {
      try {
        const result = (handler as Callback)(...args);
        if (result instanceof Promise) result.catch(report);
      } catch (error) {
        report(error);
      }
    };
  }
  guarded.add(copy);
  Reflect.set(target, key, copy);
}
