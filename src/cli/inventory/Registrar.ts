import type { CallExpression, Node } from '@babel/types';
import { SCRIPT_FILE } from '../project/fileKinds.js';
import type { Project } from '../project/Project.js';
import type { Script } from '../project/Script.js';
import { calleeName, functionName, pathOf } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import { contextIslands } from './contextIslands.js';
import { append, type Directive, type Inventory } from './Inventory.js';
import { logicOf } from './logic.js';
import { whyKept, type Port } from './ports.js';
import { propNamesOf } from './propNames.js';
import { reactDirectiveCall, readDirective } from './readDirective.js';
import { normalize } from './template.js';

const INJECTABLE = /^(value|constant|factory|service|provider)$/;

/** The methods of a module that register something under a name. */
export const isRegistration = (method: string): boolean =>
  INJECTABLE.test(method) || /^(directive|component|controller|filter)$/.test(method);

/** One name that a module is given. Its values hold a syntax tree, so a reader keeps only facts of them. */
export interface Registration extends Place {
  method: string;
  name: string;
  given: Value;
  call: Value;
  /** Set for a directive or a component. */
  directive?: Directive;
}

/** A registration whose name is not known where it stands. The calls of the function around it may give it. */
interface Pending extends Place {
  method: string;
  /** Where the call starts and ends in its file. The syntax tree is not kept. */
  span: string;
  isIsland: boolean;
  helper?: { name: string; start: number };
}

const spanOf = ({ start, end }: Node): string => `${start}-${end}`;

function isModule(script: Script, start?: Node): boolean {
  let { node } = Value.of(script, start);
  while (node?.type === 'CallExpression' && calleeName(node) !== 'module')
    node = (node.callee as { object?: Node }).object;
  return (!!node && calleeName(node) === 'module') || /^\$provide$|app$|module$/i.test((start && pathOf(start)) ?? '');
}

/** Enters what `.component(…)`, `.value(…)` and the like define in the inventory, also through one level of helper. */
export class Registrar {
  readonly ports: Port[] = [];
  private readonly pending: Pending[] = [];
  /** For each name of a function, the files that call one of that name. */
  private readonly callers = new Map<string, Set<string>>();

  constructor(
    private readonly project: Project,
    private readonly inventory: Inventory,
    private readonly onRegistration?: (registration: Registration) => void,
  ) {}

  /** Notes that a script makes this call, in case it turns out to be a helper's. */
  noteCall(script: Script, call: CallExpression): void {
    if (call.arguments.length === 0) return;
    const local = calleeName(call) ?? '';
    const imported = script.definitions.get(local);
    for (const name of [local, ...(imported?.type === 'Imported' ? [imported.name] : [])]) {
      this.callers.set(name, (this.callers.get(name) ?? new Set<string>()).add(script.file));
    }
  }

  /** `method` is that of a module, or `port` for `replaceComponent`. */
  read(script: Script, call: CallExpression, method: string): void {
    const [first, second] = call.arguments;
    if (!first || this.register(method, Value.of(script, call))) return;
    // It may be any library's getter, or a list's `filter`, unless it is called on a module.
    if (!second && method === 'controller') return;
    if ((!second || method === 'filter') && !isModule(script, (call.callee as { object?: Node }).object)) return;
    const [around] = script.scopes.around(call.start!);
    const parent = script.notable.find(([node]) => node === around)?.[1];
    const helper = around && { name: functionName(around, parent), start: around.start! };
    const place = script.placeOf(first);
    const isIsland =
      /^(directive|component)$/.test(method) &&
      readDirective(method, '', Value.of(script, second), place).kind === 'react';
    this.pending.push({ method, span: spanOf(call), isIsland, helper, ...place });
  }

  /** Call this once every script has been read. */
  followHelpers(): void {
    for (const pending of this.pending) {
      const calls = this.callsOfHelper(pending);
      if (calls.length === 0 && !this.enterContext(pending)) this.giveUp(pending.method, pending);
      for (const { helper, place } of calls) {
        const [call] = helper.script.notable.find(
          ([node]) => node.type === 'CallExpression' && spanOf(node) === pending.span,
        )!;
        if (!this.register(pending.method, helper.at(call), place)) this.giveUp(pending.method, place);
      }
    }
  }

  /** Returns whether the registration makes an island of each file that `require.context` finds. */
  private enterContext({ method, file, line, isIsland }: Pending): boolean {
    const script = isIsland && SCRIPT_FILE.test(file) ? this.project.script(file) : undefined;
    const islands = script ? contextIslands(this.project, script) : [];
    if (islands.length === 0) return false;
    for (const island of islands) append(this.inventory.directives, normalize(island.name), island);
    const reason = `the names of its ${islands.length} ${method}s are computed, and are taken from their files`;
    this.inventory.unfollowed.push({ file, line, reason, hides: 'components' });
    return true;
  }

  private callsOfHelper({ file, helper }: Pending): { helper: Value; place: Place }[] {
    if (!helper) return [];
    const isDefault = /^(default|exports|)$/.test(helper.name) || this.isDefaultExport(file, helper.name);
    const names = [helper.name, ...(isDefault ? ['default'] : [])];
    const files = new Set(names.flatMap((name) => [...(this.callers.get(name) ?? [])]));
    return [...files].sort().flatMap((caller) => {
      const script = SCRIPT_FILE.test(caller) ? this.project.script(caller) : undefined;
      return (script?.notable ?? []).flatMap(([node]) => {
        if (node.type !== 'CallExpression' || !this.mayCall(script!, node, names, file)) return [];
        const target = Value.of(script!, node).called;
        const isHelper = target?.script.file === file && target.node!.start === helper.start;
        return isHelper ? { helper: target, place: script!.placeOf(node) } : [];
      });
    });
  }

  /** Spares the parsing of every file that a caller imports. */
  private mayCall(script: Script, call: Node, names: string[], file: string): boolean {
    const local = calleeName(call) ?? '';
    const imported = script.definitions.get(local);
    if (imported?.type !== 'Imported' || imported.name !== 'default') {
      return names.includes(local) || (imported?.type === 'Imported' && names.includes(imported.name));
    }
    return this.project.findImport(script.file, imported.from) === file;
  }

  private isDefaultExport(file: string, name: string): boolean {
    const exported = SCRIPT_FILE.test(file) && this.project.script(file)?.exports.get('default');
    return !!exported && exported.type === 'Identifier' && exported.name === name;
  }

  /** Returns whether the names are known. `from` is the call of the helper, where there is one. */
  private register(method: string, call: Value, from?: Place): boolean {
    const [name, given] = [call.argument(0)!, call.argument(1)];
    const place = from ?? call.script.placeOf((call.node as CallExpression).arguments[0]);
    const enter = (text: string, value: Value): void => {
      if (method === 'port') return void this.ports.push({ name: text, keptFor: whyKept(call.argument(2)), ...place });
      const directive = this.enter(method, text, value, place, !!from);
      this.onRegistration?.({ method, name: text, given: value, call, directive, ...place });
    };
    if (given && name.text !== undefined) enter(name.text, given);
    else if (!given && name.keys && method !== 'filter') for (const key of name.keys) enter(key, name.field(key)!);
    else return false;
    return true;
  }

  private enter(method: string, name: string, given: Value, place: Place, byHelper: boolean): Directive | undefined {
    const { inventory } = this;
    if (method === 'filter') return undefined;
    if (method === 'controller') return void inventory.controllers.set(name, logicOf(given));
    if (INJECTABLE.test(method))
      return void append(inventory.names, name, propNamesOf(method === 'factory' ? given.result : given));
    const directive = readDirective(method, name, given, place);
    append(inventory.directives, normalize(name), directive);
    if (byHelper) append(inventory.byHelperCall, `${place.file}:${place.line}`, directive);
    if (directive.kind === 'angularjs' && !directive.isRead) {
      inventory.unfollowed.push({
        ...place,
        reason: `the definition of ${name} is computed, and is taken for AngularJS`,
        hides: 'components',
      });
    }
    const call = method === 'directive' ? reactDirectiveCall(given) : undefined;
    if (call) inventory.noteReactDirective(call);
    return directive;
  }

  private giveUp(method: string, { file, line }: Place): void {
    const { inventory } = this;
    if (method === 'controller' || method === 'filter') return;
    if (INJECTABLE.test(method))
      return void (inventory.unlistedNames ??= `${file}:${line} registers names that are computed`);
    if (method !== 'port') inventory.unlistedDirectives ??= `${file}:${line} registers names that are computed`;
    inventory.unfollowed.push({
      file,
      line,
      reason: `it registers ${method}s whose names are computed`,
      hides: 'components',
    });
  }
}
