import type { CallExpression, Node } from '@babel/types';
import type { Import } from '../project/Scopes.js';
import type { Script } from '../project/Script.js';
import { calleeName, keyOf, pathOf, walk } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import { injectionsOf } from './injectionsOf.js';

/** A place where a script asks AngularJS for something: a service, `nameFilter`, or a function such as `angular.copy`. */
export interface Request {
  name: string;
  /** The offset in the file. */
  at: number;
  /** Set for a controller or a resolve, which may also be given locals: the line of the object that has it. */
  holderLine?: number;
  /** Set where it is a request only if the function of this name, from this module, passes it to the injector. */
  via?: { callee: string; from: string };
}

const MAY_BE_NAME = /^[\w$.-]+$/;

/** These only set an app up, and go with the last of it. */
const SETS_UP = /^(module|bootstrap|mock)$/;

/** What a controller or a resolve is given that is no service. */
const IS_LOCAL = /^\$(scope|element|attrs|transclude|transition\$|\w*[mM]odalInstance)$/;

export const isInjectorGet = ({ callee }: CallExpression): boolean =>
  keyOf(callee) === 'get' &&
  'object' in callee &&
  /injector$/i.test(pathOf(callee.object) ?? calleeName(callee.object) ?? '');

function importOf(script: Script, name: string): Import | undefined {
  const definition = script.definitions.get(name);
  return definition?.type === 'Imported' ? definition : undefined;
}

/** `angular.copy`, however it was imported. */
function angularFunction(script: Script, [root, member]: string[]): string | undefined {
  const imported = importOf(script, root);
  if (root !== 'angular' && imported?.from !== 'angular') return undefined;
  const name = imported && !/^(\*|default)$/.test(imported.name) ? imported.name : member;
  return name && !SETS_UP.test(name) ? `angular.${name}` : undefined;
}

function requestsOfCall(script: Script, call: CallExpression): Omit<Request, 'at'>[] {
  const path = pathOf(call.callee)?.split('.') ?? [];
  const imported = importOf(script, path[0]);
  const callee = (path.length === 1 && imported?.name !== 'default' && imported?.name) || (calleeName(call) ?? '');
  const argument = (index: number): Value => Value.of(script, call.arguments[index]);
  const named = (values: Value[], suffix = ''): { name: string }[] =>
    values.flatMap(({ text }) => (text ? { name: text + suffix } : []));

  const ofAngular = angularFunction(script, path);
  if (ofAngular) return [{ name: ofAngular }];
  if (callee === 'useService' || isInjectorGet(call)) return named([argument(0)]);
  if (callee === 'useFilter' || callee === '$filter') return named([argument(0)], 'Filter');
  if (callee === 'react2angular') return named(argument(2).items ?? []);
  if (callee === 'invoke' && /injector$/i.test(path.at(-2) ?? ''))
    return (injectionsOf(argument(0)) ?? []).map((name) => ({ name }));
  const [first] = call.arguments;
  const mayBeName = first?.type === 'StringLiteral' && MAY_BE_NAME.test(first.value);
  return imported && mayBeName ? [{ name: first.value, via: { callee, from: imported.from } }] : [];
}

/** The functions that AngularJS calls for the value of this key, with injections. */
function injectablesAt(key: string | undefined, value: () => Value): Value[] {
  if (key === 'resolve') return value().keys?.flatMap((name) => value().field(name) ?? []) ?? [];
  return /^(\$get|controller|templateProvider)$/.test(key ?? '') ? [value()] : [];
}

function requestsOfMember(script: Script, node: Node, parent: Node): Omit<Request, 'at'>[] {
  const isAssignment = node.type === 'AssignmentExpression';
  const key = keyOf(isAssignment ? node.left : node);
  const value = (): Value => Value.of(script, isAssignment ? node.right : ((node as { value?: Node }).value ?? node));
  const holderLine = key === '$get' ? undefined : parent.loc!.start.line;
  const names = injectablesAt(key, value).flatMap((each) => injectionsOf(each) ?? []);
  return names.filter((name) => !IS_LOCAL.test(name)).map((name) => ({ name, holderLine }));
}

/** ngimport has AngularJS's services as exports, so that each mention of one is a request. */
function ngimportRequests(script: Script): Request[] {
  const isOfNgimport = (definition?: Node | Import | null): definition is Import =>
    definition?.type === 'Imported' && definition.from === 'ngimport';
  const requests: Request[] = [];
  if (![...script.definitions.values()].some(isOfNgimport)) return requests;
  walk(script.ast.program, (node, parent) => {
    const definition = node.type === 'Identifier' ? script.definitions.get(node.name) : undefined;
    if (isOfNgimport(definition)) {
      const name = definition.name.startsWith('$') ? definition.name : keyOf(parent!);
      if (name?.startsWith('$')) requests.push({ name, at: node.start! });
    }
    return node.type !== 'ImportDeclaration';
  });
  return requests;
}

/** All that a script asks of AngularJS, apart from the injections of what it registers. */
export const requestsIn = (script: Script): Request[] => [
  ...script.notable.flatMap(([node, parent]) =>
    (node.type === 'CallExpression' ? requestsOfCall(script, node) : requestsOfMember(script, node, parent)).map(
      (request) => ({ ...request, at: node.start! }),
    ),
  ),
  ...ngimportRequests(script),
];

/** The strings that a script passes, assigns or lists, and that could be names of services. */
export function stringsIn({ notable }: Script): Set<string> {
  const values = notable.flatMap(([node]): (Node | null)[] => {
    if (node.type === 'CallExpression') return node.arguments;
    return node.type === 'AssignmentExpression' ? [node.right] : node.type === 'ObjectProperty' ? [node.value] : [];
  });
  const items = values.flatMap((node): (Node | null)[] => (node?.type === 'ArrayExpression' ? node.elements : [node]));
  return new Set(
    items.flatMap((node) => (node?.type === 'StringLiteral' && MAY_BE_NAME.test(node.value) ? node.value : [])),
  );
}
