import { PropBinding, type Binding } from '../angularjs/bindings/Binding.js';
import type { Site } from '../angularjs/bindings/Site.js';
import type { ComponentBinding } from '../angularjs/react/componentBindings.js';
import type { Props } from '../core/props/component.js';
import { callbackName } from '../core/props/names.js';

/** A prop for each binding on the isolate scope, and a callback for each `=`. A binding wins over a callback of its name. */
export function bindPort({ scope, depth }: Site, declared: ComponentBinding[]): Binding[] {
  const bound = scope as unknown as Props;
  const setters = declared
    .filter(({ mode }) => mode === '=')
    .map(({ key }): Binding => {
      const set = (value: unknown): void => void (bound[key] = value);
      return { write: (props, wrap) => void (props[callbackName(`${key}Change`)] = wrap(set)) };
    });
  const values = declared.map(({ key }) => new PropBinding({ name: key, scope, expression: () => bound[key], depth }));
  return [...setters, ...values];
}
