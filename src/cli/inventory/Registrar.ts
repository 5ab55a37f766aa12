import type { CallExpression, Node } from '@babel/types';
import { append } from '../append.js';
import { camelCase } from '../../core/props/names.js';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import { entriesOf } from '../project/loops.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import { Bridges } from './Bridges.js';
import { Callers } from './Callers.js';
import { contextIslands } from './contextIslands.js';
import { followCall } from './followCall.js';
import type { Directive, Inventory } from './Inventory.js';
import { placePorts, whyKept, type Port } from './ports.js';
import { propNamesOf } from './propNames.js';
import { reactDirectiveCall, readDirective } from './readDirective.js';
import { INJECTABLE, isOnModule, isOnOwnObject, methodOf } from './registrations.js';
import { normalize } from './template.js';

/** One name that a module is given. Its values hold a syntax tree, so a reader keeps only facts of them. */
export interface Registration extends Place {
  method: string;
  name: string;
  given: Value;
  call: Value;
  /** Set for a directive or a component. */
  directive?: Directive;
  /** What its factory and the project's functions make. */
  definition?: Value;
}

/** A registration that can be read only once all scripts have been. */
interface Pending {
  method: string;
  /** Finds the call again, since syntax trees are not kept. */
  find(): Value;
}

const spanOf = ({ start, end }: Node): string => `${start}-${end}`;

const firstArgument = ({ node }: Value): Node => (node as CallExpression).arguments[0];

/** Where a registration is for its reader: at the outermost call of a helper, or else at its name. */
const placeOf = (call: Value, helpers: Value[]): Place =>
  helpers.at(-1)?.place ?? call.script.placeOf(firstArgument(call));

/** The names that a call registers, each with what it is given, if they are known. */
function namesIn(method: string, call: Value): [string, Value][] | undefined {
  const [first, second] = [call.argument(0)!, call.argument(1)];
  if (method === 'bridge') {
    const given = (call.node as CallExpression).arguments.map((argument) => call.at(argument));
    const name = given
      .map((each) => each.text ?? (each.keys && (each.field('name') ?? each.field('selector'))?.text))
      .find(Boolean);
    return name ? [[camelCase(name), call]] : undefined;
  }
  if (second) return first.text === undefined ? undefined : [[first.text, second]];
  const entries = first.items ? undefined : entriesOf(call, firstArgument(call));
  return entries?.map(([key, value]) => [call.at(key).text!, call.at(value)]);
}

/** Enters what `.component(…)`, `.value(…)` and the like define in the inventory, also through helpers and loops. */
export class Registrar {
  private readonly pending: Pending[] = [];
  private readonly ports: Port[] = [];
  readonly callers: Callers;
  private readonly bridges: Bridges;

  constructor(
    private readonly project: Project,
    private readonly inventory: Inventory,
    private readonly onRegistration?: (registration: Registration) => void,
  ) {
    this.callers = new Callers(project);
    this.bridges = new Bridges(inventory.bridges);
  }

  /** Is shown every call. Returns whether it is a registration. */
  read(script: Script, node: CallExpression, parent: Node): boolean {
    this.callers.note(script, node);
    const method = methodOf(script, node, parent, this.bridges);
    if (!method) return false;
    const call = Value.of(script, node);
    if (method !== 'bridge' && namesIn(method, call)) this.register(method, call, []);
    // With one argument it may be any library's getter.
    else if (method === 'bridge' || node.arguments.length > 1 || (method !== 'controller' && isOnModule(call)))
      this.pending.push({
        method,
        find: SCRIPT_FILE.test(script.file) ? this.finder(script.file, spanOf(node)) : () => call,
      });
    return true;
  }

  /** Call this once every script has been read. */
  finish(): void {
    // A bridge registers by itself only if no other registration has taken its result.
    for (const { method, find } of this.pending.toSorted(
      (a, b) => +(a.method === 'bridge') - +(b.method === 'bridge'),
    )) {
      const written = find();
      if (method === 'bridge' && this.bridges.isClaimed(written)) continue;
      followCall(written.script, written.node!, this.callers, {
        isKnown: (call) => !!namesIn(method, call),
        onKnown: (call, helpers) => this.register(method, call, helpers),
        onLost: (helpers) => this.giveUp(method, written, helpers),
      });
    }
    placePorts(this.ports, this.inventory);
    this.inventory.unfollowed.push(...this.bridges.remarks());
  }

  private finder(file: string, span: string): () => Value {
    return () => {
      const script = this.project.script(file)!;
      return Value.of(
        script,
        script.notable.find(([node]) => node.type === 'CallExpression' && spanOf(node) === span)![0],
      );
    };
  }

  private register(method: string, call: Value, helpers: Value[]): void {
    const { inventory } = this;
    const place = placeOf(call, helpers);
    for (const [name, given] of namesIn(method, call)!) {
      if (method === 'port') {
        this.ports.push({ name, keptFor: whyKept(call.argument(2)), ...place });
        continue;
      }
      if (method === 'bridge' && inventory.directives.has(normalize(name))) continue;
      if (INJECTABLE.test(method))
        append(inventory.names, name, propNamesOf(method === 'factory' ? given.result : given));
      const registered = method === 'bridge' ? 'component' : method;
      const made = /^(directive|component)$/.test(registered)
        ? this.enter(registered, name, given, place, helpers)
        : undefined;
      this.onRegistration?.({ method: registered, name, given, call, ...made, ...place });
    }
  }

  private enter(
    method: string,
    name: string,
    given: Value,
    place: Place,
    helpers: Value[],
  ): Pick<Registration, 'directive' | 'definition'> {
    const { inventory, bridges } = this;
    const { directive, definition, doubt } = readDirective({ method, name, given, place, helpers }, bridges);
    append(inventory.directives, normalize(name), directive);
    if (helpers.length > 0) append(inventory.byHelperCall, `${place.file}:${place.line}`, directive);
    if (doubt) inventory.unfollowed.push({ ...place, reason: doubt, hides: 'components' });
    const call = method === 'directive' ? reactDirectiveCall(given) : undefined;
    if (call) inventory.noteReactDirective(call);
    return { directive, definition };
  }

  private giveUp(method: string, call: Value, helpers: Value[]): void {
    const { inventory } = this;
    const place = placeOf(call, helpers);
    const doubt = `${place.file}:${place.line} registers names that are computed`;
    const isDirective = /^(directive|component|bridge|port)$/.test(method);
    if (isDirective && helpers.length === 0 && this.enterContext(method, call, place)) return;
    if (!isDirective && isOnOwnObject(call)) return;
    if (INJECTABLE.test(method)) inventory.unlistedNames ??= doubt;
    else if (isDirective && method !== 'port') inventory.unlistedDirectives ??= doubt;
    // Other libraries have methods of these names too.
    if (/^(value|constant|controller)$/.test(method) && !isOnModule(call)) return;
    const what = method === 'factory' ? 'factories' : method === 'bridge' ? 'islands' : `${method}s`;
    const reason = `it registers ${what} whose names are computed`;
    inventory.unfollowed.push({ ...place, reason, hides: isDirective ? 'components' : 'services' });
  }

  /** Returns whether the registration makes an island of each file that `require.context` finds. */
  private enterContext(method: string, call: Value, place: Place): boolean {
    const given = call.argument(1);
    const isIsland =
      given && readDirective({ method, name: '', given, place, helpers: [] }, this.bridges).directive.kind === 'react';
    const islands = isIsland || method === 'bridge' ? contextIslands(this.project, call.script) : [];
    if (islands.length === 0) return false;
    for (const island of islands) append(this.inventory.directives, normalize(island.name), island);
    const reason = `the names of its ${islands.length} ${method}s are computed, and are taken from their files`;
    this.inventory.unfollowed.push({ ...place, reason, hides: 'components' });
    return true;
  }
}
