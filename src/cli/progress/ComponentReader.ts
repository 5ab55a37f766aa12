import { append } from '../append.js';
import type { AngularDirective, Directive } from '../inventory/Inventory.js';
import { isComponent } from '../inventory/isComponent.js';
import { controllerOf, logicOf, NO_LOGIC, sumLogic, type ControllerUse, type Logic } from '../inventory/logic.js';
import type { Registration } from '../inventory/Registrar.js';
import type { Reader } from '../inventory/takeInventory.js';
import { normalize } from '../inventory/template.js';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import { isFunction } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import type { Bound } from './effortOf.js';
import { sharedStart } from './sharedStart.js';

export interface Namesake extends Place {
  name: string;
}

/** What a directive has beside its templates. */
interface Code {
  controller?: ControllerUse;
  link: Logic;
  bound: Bound;
}

/** Gathers what only the plan needs to know of components. */
export class ComponentReader implements Reader {
  private readonly code = new Map<Directive, Code>();
  private readonly controllers = new Map<string, Logic>();
  /** All that is named as a React component would be, by its normalized name. */
  private readonly capitalized = new Map<string, Namesake[]>();

  constructor(private readonly project: Project) {}

  onScript(script: Script): void {
    for (const [name, node] of SCRIPT_FILE.test(script.file) ? script.definitions : []) {
      if (node && node.type !== 'Imported' && /^[A-Z]\w*$/.test(name))
        append(this.capitalized, normalize(name), { name, ...script.placeOf(node) });
    }
  }

  onRegistration({ method, name, given, directive, definition }: Registration): void {
    if (method === 'controller') this.controllers.set(name, logicOf(given));
    if (!directive || !definition) return;
    const link = definition.field('link');
    const links = [link, link?.field('pre'), link?.field('post'), definition.field('compile')];
    const isLink = !!definition.node && isFunction(definition.node);
    this.code.set(directive, {
      controller: controllerOf(definition),
      link: sumLogic((isLink ? [definition] : links).map(logicOf)),
      bound: {
        names: ['bindings', 'scope', 'bindToController'].flatMap((key) => definition.field(key)?.keys ?? []),
        controllerAs: definition.field('controllerAs')?.text ?? definition.field('controller')?.text?.split(/\s+/)[2],
      },
    });
  }

  codeOf(directive: AngularDirective): Code {
    return this.code.get(directive) ?? { link: NO_LOGIC, bound: { names: [] } };
  }

  logicOfUse({ name, logic }: ControllerUse): Logic {
    return logic.lines > 0 ? logic : (this.controllers.get(name ?? '') ?? NO_LOGIC);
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
