import { append, type Directive } from '../inventory/Inventory.js';
import type { Registration } from '../inventory/Registrar.js';
import type { Reader } from '../inventory/takeInventory.js';
import { normalize } from '../inventory/template.js';
import type { Script } from '../project/Script.js';
import type { Place } from '../Report.js';
import type { Bound } from './effortOf.js';
import { reactComponentsIn } from './reactComponentsIn.js';

export interface Namesake extends Place {
  name: string;
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Gathers what only the plan needs to know of components. */
export class ComponentReader implements Reader {
  readonly bound = new Map<Directive, Bound>();
  private readonly react = new Map<string, Namesake[]>();

  onScript(script: Script): void {
    for (const { text: name, ...place } of reactComponentsIn(script))
      append(this.react, normalize(name), { name, ...place });
  }

  onRegistration({ method, given, directive }: Registration): void {
    if (directive?.kind !== 'angularjs') return;
    const made = method === 'component' ? given : given.result;
    const definition = made.called?.result ?? made;
    this.bound.set(directive, {
      names: ['bindings', 'scope', 'bindToController'].flatMap((key) => definition.field(key)?.keys ?? []),
      controllerAs: definition.field('controllerAs')?.text ?? definition.field('controller')?.text?.split(/\s+/)[2],
    });
  }

  /** The React component with the name of a directive. Of several, the nearest. */
  namesakeOf({ name, file }: Namesake): Namesake | undefined {
    return this.react
      .get(normalize(name))
      ?.toSorted((a, b) => sharedStart(b.file, file) - sharedStart(a.file, file))[0];
  }
}
