// What a classic script finds on `window` as it runs, and what it leaves there.
import type { Props } from '../../core/props/component.js';

const globalsOf = new WeakMap<object, Props>();
const offered = new Set<string>();

/** While the script runs it sees our value. The page keeps its own, if it has one. */
function offerGlobal(name: string, value: unknown): void {
  if (offered.has(name)) return;
  offered.add(name);
  let own = (window as object as Props)[name] ?? value;
  // This fails, and changes nothing, where the page has declared the name with `var`.
  Reflect.defineProperty(window, name, {
    configurable: true,
    get: () => globalsOf.get(document.currentScript!)?.[name] ?? own,
    set: (next) => (own = next),
  });
}

export function offerGlobals(script: HTMLScriptElement, globals: Props): void {
  globalsOf.set(script, globals);
  for (const name in globals) offerGlobal(name, globals[name]);
}

let hidden: { scripts: number; restore(): void } | undefined;

export const amdLoader = (): { amd?: unknown } | undefined => (window as { define?: { amd?: unknown } }).define;

/**
 * A UMD bundle that sees `define.amd` hands itself to the page's AMD loader, and sets no global. So our scripts do not
 * see it, while the loader's own, which may run in between, do. Call the result when the script is done.
 */
export function hideAmd(): () => void {
  const define = amdLoader();
  const amd = define?.amd;
  if (!amd) return () => {};
  if (!hidden) {
    const own = Object.getOwnPropertyDescriptor(define, 'amd') ?? { value: amd };
    Reflect.defineProperty(define, 'amd', {
      configurable: true,
      get: () => (globalsOf.has(document.currentScript!) ? undefined : amd),
    });
    hidden = { scripts: 0, restore: () => Reflect.defineProperty(define, 'amd', own) };
  }
  const current = hidden;
  current.scripts++;
  return () => {
    if (--current.scripts > 0) return;
    current.restore();
    hidden = undefined;
  };
}

/** What our scripts have left on `window`, and its fields then. A later script must not be given those. */
const claimed = new WeakMap<object, Props>();

/**
 * Call this before a script runs, and the result just after. That gives the object which the script has set, or
 * the fields which it has added to one that was there.
 */
export function watchExports(read: () => unknown): () => object | undefined {
  const before = read();
  const fieldsBefore: Props = { ...(before as Props) };
  return () => {
    const value = read() as Props;
    if (Object(value) !== value) return undefined;
    const known = claimed.get(value) ?? (value === before ? fieldsBefore : undefined);
    claimed.set(value, { ...value });
    if (!known) return value;
    const added = Object.entries(value).filter(([name, field]) => !Object.is(field, known[name]));
    return added.length > 0 ? Object.fromEntries(added) : undefined;
  };
}
