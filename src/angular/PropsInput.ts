import type { TemplateRef } from '@angular/core';
import type { ReactElement } from 'react';

/** Whether `T` is meant for React content. `unknown` and `object` would take an element too, and are not. */
type IsContent<T> = unknown extends T ? false : ReactElement extends Extract<T, ReactElement> ? true : false;

/** Whether content projection or a form may supply this prop in place of `[props]`. */
type IsSupplied<P, Name extends keyof P, ModelName> = Name extends FormName | 'children' | ModelName
  ? true
  : IsContent<P[Name]>;

type FormName = 'value' | 'onChange' | 'onBlur' | 'disabled';

/** A template may stand for a render prop or a component. */
type AsTemplate<Prop> = Prop extends (...args: never[]) => infer Result
  ? IsContent<Result> extends true
    ? TemplateRef<unknown>
    : never
  : never;

/**
 * A generic component's type parameters arrive as `unknown`, and no callback for the app's own items takes that.
 * The parameters of a method may be narrowed.
 */
type AsMethod<Prop> = Prop extends (...args: infer Args) => infer Result
  ? unknown[] extends Args[number]
    ? { method(...args: Args): Result }['method']
    : never
  : never;

type PropInput<Prop> = Prop | AsTemplate<Prop> | AsMethod<Prop>;

/** Each member of a union apart, and without `Omit`, which loses the names beside an index signature. */
type EachInput<P, ModelName> = P extends unknown
  ? { [Name in keyof P as IsSupplied<P, Name, ModelName> extends true ? never : Name]: PropInput<P[Name]> } & {
      [Name in keyof P as IsSupplied<P, Name, ModelName> extends true ? Name : never]?: PropInput<P[Name]>;
    }
  : never;

/** An overload that takes any name would let every misspelling through. */
type Closed<P> = P extends unknown ? (string extends keyof P ? never : P) : never;

/** Inference sees only the last overload of a component. These are the props of the last four. */
type OverloadProps<Component> = Component extends {
  (props: infer First): unknown;
  (props: infer Second): unknown;
  (props: infer Third): unknown;
  (props: infer Fourth): unknown;
}
  ? Closed<Extract<First, object> | Extract<Second, object> | Extract<Third, object> | Extract<Fourth, object>>
  : never;

/** What `[props]` takes, for a `Component` whose props are `P`, where `[modelProps]` names `ModelName`. */
export type PropsInput<P, Component = never, ModelName = never> =
  P | EachInput<P | OverloadProps<Component>, string extends ModelName ? never : ModelName>;
