import type { Node } from '@babel/types';
import type { Script } from '../project/Script.js';
import { calleeName, isClass, isFunction, keyOf, pathOf, unwrap, walk } from '../project/syntax.js';
import type { Value } from '../project/Value.js';
import { injectionsOf, parametersOf } from '../services/injectionsOf.js';

/** What a controller or a link function does that has to be written anew in React. */
export interface Logic {
  lines: number;
  /** The paths from the scope or the controller at which it sets or changes data. An index stands as a star. */
  writes: string[];
  watches: number;
  /** Places where it works on an element by hand. */
  domWork: number;
  /** Calls of `$state`, `$location` and `$route`. */
  routerCalls: number;
  /** Calls of `$on`, `$emit` and `$broadcast`. */
  scopeEvents: number;
  /** Whether it mounts React by itself. */
  mountsReact: boolean;
}

export const NO_LOGIC: Logic = {
  lines: 0,
  writes: [],
  watches: 0,
  domWork: 0,
  routerCalls: 0,
  scopeEvents: 0,
  mountsReact: false,
};

/** What leads from the scope or the controller to a field. */
const HOLDER = /^((this|\$?scope|vm|\$?ctrl|self)\.)+/;
const IS_ELEMENT = /^(this\.)?(\$?(el|elem|elm|element|document)|[it]Element|d3)$/;
const IS_ROUTER = /^\$(state|location|route)$/;
const CHANGES_OWNER = /\.(push|pop|shift|unshift|splice|sort|reverse)$/;
const CHANGES_ARGUMENT = /^(Object|angular|_)\.(assign|extend|merge|remove|pull|set)$/;

export const sumLogic = (parts: Logic[]): Logic =>
  parts.reduce(
    (sum, part) => ({
      lines: sum.lines + part.lines,
      writes: [...sum.writes, ...part.writes],
      watches: sum.watches + part.watches,
      domWork: sum.domWork + part.domWork,
      routerCalls: sum.routerCalls + part.routerCalls,
      scopeEvents: sum.scopeEvents + part.scopeEvents,
      mountsReact: sum.mountsReact || part.mountsReact,
    }),
    NO_LOGIC,
  );

/** `a.b[i].c` as `a.b.*.c`. */
function starredPath(wrapped: Node): string {
  const node = unwrap(wrapped);
  return node.type === 'MemberExpression' ? `${starredPath(node.object)}.${keyOf(node) ?? '*'}` : (pathOf(node) ?? '');
}

/** Methods, bound methods, imports and services that are looked up are no state. */
function isData(script: Script, value: Node): boolean {
  const named = value.type === 'Identifier' ? script.definitions.get(value.name) : value;
  if (named?.type === 'Imported' || (named && isFunction(named))) return false;
  return value.type !== 'CallExpression' || !/\.bind$|injector\.get$/i.test(pathOf(value.callee) ?? '');
}

/** What a node changes, if it changes something. */
function targetOf(node: Node): Node | undefined {
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return node.argument;
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const callee = starredPath(node.callee);
  return CHANGES_ARGUMENT.test(callee)
    ? node.arguments[0]
    : CHANGES_OWNER.test(callee)
      ? node.callee.object
      : undefined;
}

/** Reads a function or a class, bare or in one of AngularJS's annotations. */
export function logicOf(given?: Value): Logic {
  const { node: root, script } = given?.callable ?? {};
  if (!root || !script || !(isFunction(root) || isClass(root))) return NO_LOGIC;
  const logic = { ...NO_LOGIC, lines: root.loc!.end.line - root.loc!.start.line + 1 };
  const injections = injectionsOf(given!);
  const injected = new Map(parametersOf(root)?.map((name, index) => [name, injections?.[index] ?? name]));
  /** The service that each field holds. */
  const kept = new Map<string, string>();
  const writes = new Set<string>();
  const receivers: string[] = [];
  const write = (path: string, value?: Node): void => {
    const field = path.replace(HOLDER, '');
    const service = value && injected.get(pathOf(value)?.replace(HOLDER, '') ?? '');
    if (service) kept.set(field, service);
    else if (field !== path && !field.startsWith('$') && (!value || isData(script, unwrap(value)))) writes.add(field);
  };

  walk(root, (node) => {
    const target = targetOf(node);
    if (target) write(starredPath(target));
    if (node.type === 'AssignmentExpression') write(starredPath(node.left), node.right);
    else if (node.type === 'ClassProperty') {
      if (!node.static && node.value) write(`this.${keyOf(node)}`, node.value);
    } else if (node.type === 'MemberExpression') {
      if (IS_ELEMENT.test(pathOf(node.object) ?? '')) logic.domWork++;
    } else if (node.type === 'CallExpression') {
      const callee = pathOf(node.callee) ?? '';
      if (/\.\$(watch\w*|observe)$/.test(callee)) logic.watches++;
      if (/^(\$|jQuery|angular\.element|(this\.)?\$compile)$/.test(callee)) logic.domWork++;
      if (
        /^\$(on|emit|broadcast)$/.test(calleeName(node) ?? '') &&
        given!.callable.at(node.arguments[0]).text !== '$destroy'
      )
        logic.scopeEvents++;
      logic.mountsReact ||= /^ReactDOM\.render$|\bcreateRoot$/i.test(callee);
      receivers.push(callee.split('.').at(-2) ?? '');
    }
  });
  const routerCalls = receivers.filter((name) => IS_ROUTER.test(kept.get(name) ?? injected.get(name) ?? name)).length;
  const isOfService = (path: string): boolean => [kept, injected].some((each) => each.has(path.split('.')[0]));
  return { ...logic, routerCalls, writes: [...writes].filter((path) => !isOfService(path)) };
}

/** A controller as a definition gives it: by name, as in `'Orders as vm'`, or in place. */
export interface ControllerUse {
  name?: string;
  logic: Logic;
}

export const controllerName = (text: string): string => text.trim().split(/\s+/)[0];

export function controllerOf(definition: Value): ControllerUse | undefined {
  const given = definition.field('controller');
  if (given?.text) return { name: controllerName(given.text), logic: NO_LOGIC };
  const name = given?.callable.path;
  return given && { name: name?.includes('.') ? undefined : name, logic: logicOf(given) };
}
