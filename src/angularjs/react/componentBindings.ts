// How the props of a React element become the bindings of an AngularJS component.
import type { IComponentOptions, IDirective, IInterpolateService } from 'angular';
import type { Callback, Props } from '../../core/props/component.js';
import { callbackName, dashed } from '../../core/props/names.js';

export interface ComponentBinding {
  /** The name inside the component. */
  key: string;
  /** The name of the attribute, which the binding may set apart from the key. */
  name: string;
  mode: string;
  optional: boolean;
}

export function readBindings(registered: IDirective, definition?: IComponentOptions | null): ComponentBinding[] {
  const declared = definition?.bindings ?? Object.assign({}, registered.scope, registered.bindToController);
  return Object.entries(declared as Record<string, string>).map(([key, text]) => {
    const [, mode, optional, alias] = /^\s*(.)\*?(\??)\s*(\S*)/.exec(text)!;
    return { key, name: alias || key, mode, optional: !!optional };
  });
}

/** Props reach the template as values on the scope, so that none of their text is ever compiled. */
export function toAttribute({ name, mode }: ComponentBinding, interpolate: IInterpolateService): [string, string] {
  const value = `$props.${name}`;
  if (mode === '@') return [`ng-attr-${dashed(name)}`, interpolate.startSymbol() + value + interpolate.endSymbol()];
  // `data-` and `x-` are dropped once, so a name that starts with one needs another.
  return [dashed(name).replace(/^(data|x)-/, 'data-$&'), mode === '&' ? `${value}($locals)` : value];
}

export const propOf = (props: Props, { key, name }: ComponentBinding): unknown =>
  name in props ? props[name] : props[key];

/** The object that the attributes read. A `=` binding may write to it, which holds until React changes the prop. */
export function createView(bindings: ComponentBinding[], latest: { current: Props }): object {
  const view = {};
  for (const binding of bindings) {
    let written: { value: unknown; over: unknown } | undefined;
    Object.defineProperty(view, binding.name, {
      get() {
        const prop = propOf(latest.current, binding);
        if (written && !Object.is(written.over, prop)) written = undefined;
        return written ? written.value : prop;
      },
      set(value) {
        written = { value, over: propOf(latest.current, binding) };
        (latest.current[callbackName(`${binding.name}Change`)] as Callback | undefined)?.(value);
      },
    });
  }
  return view;
}
