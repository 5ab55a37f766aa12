import { checkComponent, type AnyComponent } from '../../core/props/component.js';
import { fault } from '../../core/errors.js';
import type { Injector } from '../App.js';
import type { Fields } from '../watch/readers.js';

/** Looks a component up in the injector, then on `window`, where the name may be a dotted path. */
export function findComponent(name: string, injector: Injector): AnyComponent {
  // Asking `has` first lets a failing factory throw its own error.
  const found =
    (injector.has(name) && injector.get(name)) ||
    name.split('.').reduce<unknown>((owner, key) => (owner as Fields | undefined)?.[key], window);
  if (found === undefined) {
    throw fault(
      `no component named "${name}" in the injector or on window. Register it with module.value("${name}", Component).`,
    );
  }
  return checkComponent(found, `"${name}"`);
}
