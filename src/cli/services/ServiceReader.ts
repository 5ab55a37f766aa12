import type { Node } from '@babel/types';
import { append } from '../append.js';
import { isComponent } from '../inventory/isComponent.js';
import type { Registration } from '../inventory/Registrar.js';
import { isOnModule } from '../inventory/registrations.js';
import type { Reader } from '../inventory/takeInventory.js';
import type { Script } from '../project/Script.js';
import { calleeName, functionName, isClass, isFunction, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import type { Place } from '../Report.js';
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
  /** Whether it is a React component, or a factory of one. */
  isReact: boolean;
}

/** Code that only AngularJS runs. */
export interface Block extends Place {
  kind: 'run' | 'config' | 'decorator' | 'animation';
}

const isCode = (node: Node): boolean => isFunction(node) || isClass(node);

/** A value's own code, and that of the functions and classes of its file that it names. */
function spansOf({ script, node }: Value): Span[] {
  const roots = new Set(node && [node]);
  for (const root of roots) {
    walk(root, (inner, parent) => {
      const isMember = parent?.type === 'MemberExpression' && parent.object !== inner;
      const named = inner.type === 'Identifier' && !isMember && script.definitions.get(inner.name);
      if (!named || named.type === 'Imported' || !isCode(named)) return;
      if (named.start! < root.start! || named.start! >= root.end!) roots.add(named);
    });
  }
  return [...roots].map(({ start, end }) => ({ file: script.file, start: start!, end: end! }));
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
      if (kind === 'run' || kind === 'config' || kind === 'decorator' || kind === 'animation')
        this.noteBlock(kind, script, node.arguments, Value.of(script, node));
      else if (isInjectorGet(node)) this.noteGetter(script, node.arguments[0]);
    }
  }

  onRegistration({ method, name, given, call, directive, file, line }: Registration): void {
    const isValue = method === 'value' || method === 'constant';
    const injections = isValue || method === 'component' ? [] : injectionsOf(given);
    // A search has a `filter` too.
    if (method === 'filter' && !injections && !isOnModule(call)) return;
    if (directive?.kind === 'react') {
      for (const each of injections?.filter((other) => other !== 'reactDirective') ?? [])
        append(this.requests, file, { name: each, at: -1 });
      return;
    }
    const isReact = isValue ? isComponent(given) : method === 'factory' && isComponent(given.result);
    const controller = directive && (method === 'directive' ? given.result : given).field('controller');
    const code = isValue ? [given] : [given, controller ?? []].flat().flatMap(lineageOf);
    this.registered.push({
      method,
      name,
      file,
      line,
      injections,
      isReact,
      spans: isReact ? [] : code.flatMap(spansOf),
    });
  }

  private noteBlock(kind: Block['kind'], script: Script, given: Node[], call: Value): void {
    const code = call.at(given.at(-1));
    const injections = injectionsOf(code) ?? [];
    // Other libraries have methods of these names too. A port is listed with its original.
    const isBlock = isOnModule(call) || injections.some((name) => /^\$\w|\wProvider$/.test(name));
    if (!isBlock || code.callee === 'replaceComponent') return;
    this.blocks.push({ kind, ...script.placeOf(given[0]) });
    for (const name of injections) append(this.requests, script.file, { name, at: given[0].start! });
  }

  private noteGetter(script: Script, argument: Node): void {
    const parameter = script.definitionOf(argument);
    if (parameter?.type !== 'Parameter' || parameter.index > 0) return;
    const parent = script.notable.find(([node]) => node === parameter.owner)?.[1];
    append(this.getters, functionName(parameter.owner, parent), script.file);
  }
}
