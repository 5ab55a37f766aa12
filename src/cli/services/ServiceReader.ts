import type { CallExpression, Node } from '@babel/types';
import { append } from '../inventory/Inventory.js';
import type { Registration } from '../inventory/Registrar.js';
import type { Reader } from '../inventory/takeInventory.js';
import type { Script } from '../project/Script.js';
import { calleeName, functionName, isClass, isFunction, pathOf, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
import { drawsReact } from '../progress/reactComponentsIn.js';
import { injectionsOf, lineageOf } from './injectionsOf.js';
import { isInjectorGet, requestsIn, stringsIn, type Request } from './requestsIn.js';

/** Some code, by its offsets in a file. */
interface Span {
  file: string;
  start: number;
  end: number;
}

/** Something that a module has registered, as plain data. */
export interface Registered extends Place {
  method: string;
  name: string;
  /** Nothing, if its annotation cannot be read. */
  injections?: string[];
  /** The requests in these are its own. */
  spans: Span[];
  /** Whether it is a value that draws React. */
  isReact: boolean;
}

/** Code that only AngularJS runs. */
export interface Block extends Place {
  kind: 'run' | 'config' | 'decorator';
}

const isCode = (node: Node): boolean => isFunction(node) || isClass(node);

/** A value's own code, and that of the functions and classes of its file that it names. */
function spansOf({ script, node }: Value): Span[] {
  const roots = new Set(node && [node]);
  for (const root of roots) {
    walk(root, (inner) => {
      const named = inner.type === 'Identifier' && script.definitions.get(inner.name);
      if (!named || named.type === 'Imported' || !isCode(named)) return;
      if (named.start! < root.start! || named.start! >= root.end!) roots.add(named);
    });
  }
  return [...roots].map(({ start, end }) => ({ file: script.file, start: start!, end: end! }));
}

/** Whether a chain of calls starts at `angular.module(…)`, or at a name that suggests a module. */
function isOnModule(script: Script, { callee }: CallExpression): boolean {
  for (let owner = (callee as { object?: Node }).object; owner;) {
    if (/^\$provide$|(app|module)$/i.test(pathOf(owner)?.split('.').at(-1) ?? calleeName(owner) ?? '')) return true;
    const { node } = Value.of(script, owner);
    const inner = node?.type === 'CallExpression' ? (node.callee as { object?: Node }).object : undefined;
    if (node && calleeName(node) === 'module') return true;
    // A name may be defined by a call on itself.
    owner = inner && inner.end! < owner.end! ? inner : undefined;
  }
  return false;
}

/** Gathers who asks AngularJS for what. */
export class ServiceReader implements Reader {
  readonly registered: Registered[] = [];
  readonly blocks: Block[] = [];
  /** By file. */
  readonly requests = new Map<string, Request[]>();
  /** The files of the project's own functions that pass a name on to the injector, by the name of the function. */
  readonly getters = new Map<string, string[]>();
  /** The files that have each name as a string. */
  readonly strings = new Map<string, string[]>();

  onScript(script: Script): void {
    const { file } = script;
    for (const text of stringsIn(script)) append(this.strings, text, file);
    for (const request of requestsIn(script)) append(this.requests, file, request);
    for (const [node] of script.notable) {
      if (node.type !== 'CallExpression' || node.arguments.length === 0) continue;
      const kind = calleeName(node);
      if ((kind === 'run' || kind === 'config' || kind === 'decorator') && isOnModule(script, node)) {
        // A port is listed with its original.
        if (Value.of(script, node.arguments[0]).callee === 'replaceComponent') continue;
        this.blocks.push({ kind, ...script.placeOf(node.arguments[0]) });
        for (const name of injectionsOf(Value.of(script, node.arguments.at(-1))) ?? [])
          append(this.requests, file, { name, at: node.arguments[0].start! });
      } else if (isInjectorGet(node)) this.noteGetter(script, node.arguments[0]);
    }
  }

  onRegistration({ method, name, given, call, directive, file, line }: Registration): void {
    // Lists have a `filter` too.
    if (method === 'filter' && !injectionsOf(given) && !isOnModule(call.script, call.node as CallExpression)) return;
    const isValue = method === 'value' || method === 'constant';
    const definition = method === 'directive' ? given.result : given;
    const controller = directive && definition.field('controller');
    const code = directive?.kind === 'react' ? [] : [given, controller ?? []].flat().flatMap(lineageOf);
    const spans = (isValue ? [given] : code).flatMap(spansOf);
    const injections = isValue || method === 'component' ? [] : injectionsOf(given);
    if (directive?.kind === 'react') {
      for (const each of injections?.filter((other) => other !== 'reactDirective') ?? [])
        append(this.requests, file, { name: each, at: -1 });
    } else this.registered.push({ method, name, file, line, injections, spans, isReact: isValue && drawsReact(given) });
  }

  private noteGetter(script: Script, argument: Node): void {
    const parameter = script.definitionOf(argument);
    if (parameter?.type !== 'Parameter' || parameter.index > 0) return;
    const parent = script.notable.find(([node]) => node === parameter.owner)?.[1];
    append(this.getters, functionName(parameter.owner, parent), script.file);
  }
}
