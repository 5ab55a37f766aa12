import type { auto, IComponentOptions, IDirective } from 'angular';
import { useMemo, useRef, type FunctionComponent } from 'react';
import type { Callback, Props } from '../../core/component.js';
import { describe, fault } from '../../core/errors.js';
import { callbackName, camelCase, dashed } from '../../core/names.js';
import { App, type Injector } from '../App.js';
import { useTemplate } from './AngularTemplate.js';
import { findInjector, followNgimport } from './findInjector.js';
import { useOptionalSurroundings, type Surroundings } from './surroundings.js';

interface ComponentBinding {
  /** The name inside the component. */
  key: string;
  /** The name of the attribute, which the binding may set apart from the key. */
  name: string;
  mode: string;
  optional: boolean;
}

function readBindings(
  name: string,
  definition: IComponentOptions | null | undefined,
  injector: Injector,
): ComponentBinding[] {
  if (!injector.has(`${name}Directive`)) {
    throw fault(`angular2react found no component named "${name}". Check the name, and that the app lists its module.`);
  }
  const [{ scope, bindToController }] = injector.get<IDirective[]>(`${name}Directive`);
  const declared = definition?.bindings ?? Object.assign({}, scope, bindToController);
  return Object.entries(declared as Record<string, string>).map(([key, text]) => {
    const [, mode, optional, alias] = /^\s*(.)\*?(\??)\s*(\S*)/.exec(text)!;
    return { key, name: alias || key, mode, optional: !!optional };
  });
}

/** Props reach the template as values on the scope, so that none of their text is ever compiled. */
function toAttribute({ name, mode }: ComponentBinding, injector: Injector): string {
  const value = `$props.${name}`;
  const interpolate = injector.get('$interpolate');
  if (mode === '@') return `ng-attr-${dashed(name)}="${interpolate.startSymbol()}${value}${interpolate.endSymbol()}"`;
  // `data-` and `x-` are dropped once, so a name that starts with one needs another.
  return `${dashed(name).replace(/^(data|x)-/, 'data-$&')}="${value}${mode === '&' ? '($locals)' : ''}"`;
}

const propOf = (props: Props, { key, name }: ComponentBinding): unknown => (name in props ? props[name] : props[key]);

/** The object that the attributes read. A `=` binding may write to it, which holds until React changes the prop. */
function createView(bindings: ComponentBinding[], latest: { current: Props }): object {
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

/**
 * Makes a React component of an AngularJS component, as the angular2react package does.
 *
 * @param definition The default is the registered one.
 * @param injector The default is that of the island or `AngularJSProvider` around it, else the page's.
 * @example
 * const DatePicker = angular2react<{ date: Date; onDateChange(date: Date): void }>('datePicker');
 */
export function angular2react<P extends object = Props>(
  name: string,
  definition?: IComponentOptions | null,
  injector?: auto.IInjectorService,
): FunctionComponent<P> {
  if (typeof name !== 'string' || !/^[a-z][\w-]*$/i.test(name)) {
    throw fault(`angular2react got ${describe(name)} as a name. Pass the component's name, such as "datePicker".`);
  }
  const directive = camelCase(name);
  const tag = dashed(directive);
  if (!injector) followNgimport();

  const Component: FunctionComponent<P> = (props) => {
    const outer = useOptionalSurroundings();
    const surroundings = useMemo((): Surroundings => {
      if (outer && (injector ? outer.app.injector === injector : !outer.bare)) return outer;
      const running = injector ?? findInjector(`${directive}Directive`);
      if (!running) {
        throw fault(
          `angular2react("${name}") found no AngularJS app with that component. Bootstrap it first, or use <AngularJSProvider injector>.`,
        );
      }
      const app = App.of(running);
      return { app, scope: app.root };
    }, [outer]);
    const { injector: actual } = surroundings.app;
    const latest = useRef(props as Props);
    latest.current = props as Props;
    const bindings = useMemo(() => readBindings(directive, definition, actual), [actual]);
    const $props = useMemo(() => createView(bindings, latest), [bindings]);
    // A component learns that an optional callback was left out from the missing attribute.
    const attributes = bindings
      .filter((binding) => binding.mode !== '&' || !binding.optional || propOf(latest.current, binding))
      .map((binding) => toAttribute(binding, actual));
    // `$rendered` is new whenever the props are, which is what starts a digest.
    return useTemplate(surroundings, `<${tag} ${attributes.join(' ')}></${tag}>`, { $props, $rendered: props });
  };
  Component.displayName = directive;
  return Component;
}
