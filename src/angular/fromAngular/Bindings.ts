import type { ComponentMirror, ComponentRef } from '@angular/core';
import type { Props } from '../../core/props/component.js';
import { callbackName } from '../../core/props/names.js';
import type { Output } from './AngularProps.js';
import { exposedByHostDirectives, type Exposed } from './definition.js';

/** The inputs and outputs of a component and of its host directives, by the names of their props. */
export class Bindings {
  readonly inputs: string[];
  private readonly owners: Exposed[];
  private readonly taken: Set<string>;

  constructor({ type, inputs, outputs }: ComponentMirror<unknown>) {
    const own = { directive: type, inputs: inputs.map(({ templateName }) => templateName), outputs: [...outputs] };
    this.owners = [...exposedByHostDirectives(type), own];
    this.inputs = [...new Set(this.owners.flatMap((owner) => owner.inputs))];
    const callbacks = this.owners.flatMap((owner) =>
      owner.outputs.map(({ templateName }) => callbackName(templateName)),
    );
    this.taken = new Set([...this.inputs, ...callbacks]);
  }

  /** The props that no input or output takes. */
  rest(props: Props): Props {
    return Object.fromEntries(Object.entries(props).filter(([name]) => !this.taken.has(name)));
  }

  subscribe(ref: ComponentRef<unknown>, call: (callback: string, value: unknown) => void): void {
    // From Angular 22 on, a directive that is listed twice has one instance.
    const seen = new Map<unknown, string[]>();
    for (const { directive, outputs } of this.owners) {
      const instance = directive === ref.componentType ? ref.instance : ref.injector.get(directive);
      for (const { propName, templateName } of outputs) {
        const names = seen.get(instance) ?? [];
        if (names.includes(templateName)) continue;
        seen.set(instance, [...names, templateName]);
        const output = (instance as Props)[propName] as Output<unknown>;
        const subscription = output.subscribe((value) => call(callbackName(templateName), value));
        ref.onDestroy(() => subscription.unsubscribe());
      }
    }
  }
}
