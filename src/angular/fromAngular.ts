import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  reflectComponentType,
  type ComponentRef,
  type InputSignalWithTransform,
  type Signal,
  type Type,
} from '@angular/core';
import {
  createElement,
  forwardRef,
  Fragment,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  type FunctionComponent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { createPortal } from 'react-dom';
import { createChildrenOutlet } from '../core/tree/childrenOutlet.js';
import type { Props } from '../core/props/component.js';
import { describe, fault } from '../core/errors.js';
import { callbackName } from '../core/props/names.js';
import { Slot } from '../core/tree/Slot.js';
import { useTeardown } from '../core/react/useTeardown.js';
import { runInReactZone, visitZone } from '../core/timing/zones.js';
import { REACT_APP } from './ReactApp.js';
import { useInjector } from './useInject.js';

interface Output<Value> {
  subscribe(listener: (value: Value) => void): { unsubscribe(): void };
}

type Emitted<Member> = Member extends { emit(value: infer Value): void }
  ? Value
  : Member extends Output<infer Value>
    ? Value
    : never;
type InputValue<Member> =
  Member extends InputSignalWithTransform<infer Read, infer Written>
    ? [Read, Written][1]
    : Member extends Signal<infer Value>
      ? Value
      : Member;

/** A component's fields as props, its outputs as `on…` callbacks, and children. */
export type AngularProps<C> = {
  [
    Name in keyof C as C[Name] extends Signal<unknown>
      ? Name
      : C[Name] extends Output<never> | { emit: unknown }
        ? never
        : Name
  ]?: InputValue<C[Name]>;
} & {
  [
    Name in keyof C & string as [Emitted<C[Name]>] extends [never]
      ? never
      : `on${Capitalize<Name>}${C[Name] extends Signal<unknown> ? 'Change' : ''}`
  ]?: (value: Emitted<C[Name]>) => void;
} & { children?: ReactNode };

/**
 * Makes a React component of an Angular component. Inputs are props, the output `picked` calls
 * `onPicked`, and children are projected into the default `<ng-content>`. A `ref` gets the instance.
 *
 * @example
 * const Rating = fromAngular(RatingComponent);
 * <Rating stars={3} onRated={save} />
 */
export function fromAngular<C, P = AngularProps<C>>(type: Type<C>): FunctionComponent<P & RefAttributes<C>> {
  const mirror = typeof type === 'function' && reflectComponentType(type);
  if (!mirror)
    throw fault(`fromAngular got ${describe(type)}, which is no Angular component. Pass a class that has @Component.`);

  const Component = forwardRef<C, Props>((props, forwarded) => {
    const injector = useInjector(`fromAngular(${mirror.selector})`);
    const app = injector.get(REACT_APP);
    const slot = useMemo(() => new Slot(app), [app]);
    const projected = useMemo(createChildrenOutlet, []);
    const mounted = useRef<{ ref: ComponentRef<C>; props: Props } | undefined>(undefined);

    const create = (): NonNullable<typeof mounted.current> => {
      const ref = createComponent(type, {
        environmentInjector: injector.get(EnvironmentInjector),
        elementInjector: injector,
        projectableNodes: mirror.ngContentSelectors.map((selector) => (selector === '*' ? [projected] : [])),
      });
      for (const { propName, templateName } of mirror.outputs) {
        const subscription = ((ref.instance as Props)[propName] as Output<unknown>).subscribe((value) =>
          runInReactZone(() =>
            (mounted.current?.props[callbackName(templateName)] as ((value: unknown) => void) | undefined)?.(value),
          ),
        );
        ref.onDestroy(() => subscription.unsubscribe());
      }
      slot.content.append(ref.location.nativeElement);
      injector.get(ApplicationRef).attachView(ref.hostView);
      return { ref, props: {} };
    };

    useLayoutEffect(() => {
      const last = mounted.current?.props;
      const changed = mirror.inputs.filter(({ templateName }) => !Object.is(props[templateName], last?.[templateName]));
      if (last) mounted.current!.props = props;
      if (last && !changed.length) return;
      visitZone(app.zone, () => {
        mounted.current ??= create();
        mounted.current.props = props;
        const { ref } = mounted.current;
        for (const { templateName } of changed) ref.setInput(templateName, props[templateName]);
        ref.changeDetectorRef.detectChanges();
      });
    });

    useImperativeHandle(forwarded, () => mounted.current!.ref.instance, []);

    useTeardown(() => {
      mounted.current?.ref.destroy();
      mounted.current?.ref.location.nativeElement.remove();
      mounted.current = undefined;
    });
    return createElement(
      Fragment,
      null,
      slot.element,
      props.children !== undefined && createPortal(props.children as ReactNode, projected),
    );
  });
  Component.displayName = mirror.selector;
  return Component as FunctionComponent<P & RefAttributes<C>>;
}
