import { append, type Directive } from '../inventory/Inventory.js';
import { isComponent } from '../inventory/isComponent.js';
import type { Registration } from '../inventory/Registrar.js';
import type { Reader } from '../inventory/takeInventory.js';
import { normalize } from '../inventory/template.js';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import type { Bound } from './effortOf.js';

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
  /** All that is named as a React component would be, by its normalized name. */
  private readonly capitalized = new Map<string, Namesake[]>();

  constructor(private readonly project: Project) {}

  onScript(script: Script): void {
    for (const [name, node] of SCRIPT_FILE.test(script.file) ? script.definitions : []) {
      if (node && node.type !== 'Imported' && /^[A-Z]\w*$/.test(name))
        append(this.capitalized, normalize(name), { name, ...script.placeOf(node) });
    }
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
    const nearestFirst = (a: Place, b: Place): number => sharedStart(b.file, file) - sharedStart(a.file, file);
    return this.capitalized
      .get(normalize(name))
      ?.toSorted(nearestFirst)
      .find((each) => {
        const script = this.project.script(each.file)!;
        return isComponent(Value.of(script, script.definitions.get(each.name), { path: each.name }));
      });
  }
}
