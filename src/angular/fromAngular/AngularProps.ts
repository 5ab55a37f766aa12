import type { EventEmitter, InputSignalWithTransform, Signal } from '@angular/core';
import type { AriaAttributes, DOMAttributes, HTMLAttributes, ReactNode } from 'react';

export interface Output<Value> {
  subscribe(listener: (value: Value) => void): { unsubscribe(): void };
}

// An `EventEmitter` comes first, since the parameter of its `emit` is optional.
type Emitted<Member> =
  Member extends EventEmitter<infer Value>
    ? Value
    : Member extends { emit(value: infer Value): void }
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

type HostProps = AriaAttributes &
  Omit<DOMAttributes<HTMLElement>, 'children' | 'dangerouslySetInnerHTML'> &
  Pick<
    HTMLAttributes<HTMLElement>,
    'className' | 'style' | 'id' | 'role' | 'title' | 'tabIndex' | 'slot' | 'lang' | 'dir' | 'hidden'
  > & { ngProjectAs?: string };

/** The component's own props, and under the names that those leave free, the host element's. */
export type WithHostProps<Own> = Own & Omit<HostProps, Own extends unknown ? keyof Own : never>;
