import type { CallExpression, Node, VariableDeclarator } from '@babel/types';
import { INJECTABLE } from '../inventory/registrations.js';
import type { Import } from '../project/Scopes.js';
import { requiredModule, type Script } from '../project/Script.js';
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
const SETS_UP = /^(module|bootstrap|mock|default)$/;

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

function requestsOfCall(script: Script, call: CallExpression): Omit<Request, 'at'>[] {
  const path = pathOf(call.callee)?.split('.') ?? [];
  const imported = importOf(script, path[0]);
  const callee = (path.length === 1 && imported?.name !== 'default' && imported?.name) || (calleeName(call) ?? '');
  const argument = (index: number): Value => Value.of(script, call.arguments[index]);
  const named = (values: Value[], suffix = ''): { name: string }[] =>
    values.flatMap(({ text }) => (text ? { name: text + suffix } : []));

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

/** The export of a package that a name or a member stands for, however it was imported or renamed. */
function exportAt(script: Script, node: Node): Pick<Import, 'from' | 'name'> | undefined {
  const meant = (node.type === 'Identifier' && script.definitions.get(node.name)) || node;
  if (meant.type === 'Imported') return meant;
  if (meant.type !== 'MemberExpression' || meant.object.type !== 'Identifier') return undefined;
  const owner = meant.object.name === 'angular' ? { from: 'angular', name: '*' } : importOf(script, meant.object.name);
  return owner && /^(\*|default)$/.test(owner.name) ? { from: owner.from, name: keyOf(meant) ?? '' } : undefined;
}

/** Each mention of a function of `angular` is a request. So is one of ngimport, which has AngularJS's services as exports. */
function mentionsIn(script: Script): Request[] {
  const requests: Request[] = [];
  walk(script.ast.program, (node, parent) => {
    const { key, property } = (parent ?? {}) as { key?: Node; property?: Node };
    const { from, name = '' } = (node !== key && node !== property && exportAt(script, node)) || {};
    const at = node.start!;
    if (from === 'ngimport' && name.startsWith('$')) requests.push({ name, at });
    if (from === 'angular' && /^[a-z]/.test(name) && !SETS_UP.test(name))
      requests.push({ name: `angular.${name}`, at });
    return node.type !== 'ImportDeclaration' && !(node.type === 'VariableDeclarator' && isAlias(node));
  });
  return requests;
}

/** As in `const { copy } = angular`. The request is where that name is used. */
const isAlias = ({ id, init }: VariableDeclarator): boolean =>
  !!init &&
  (id.type === 'ObjectPattern' ? !!pathOf(init) || !!requiredModule(init) : /^angular\.\w+$/.test(pathOf(init) ?? ''));

/** All that a script asks of AngularJS, apart from the injections of what it registers. */
export const requestsIn = (script: Script): Request[] => [
  ...script.notable.flatMap(([node, parent]) =>
    (node.type === 'CallExpression' ? requestsOfCall(script, node) : requestsOfMember(script, node, parent)).map(
      (request) => ({ ...request, at: node.start! }),
    ),
  ),
  ...mentionsIn(script),
];

/** The strings that a script passes, assigns or lists, and that could be names of services. To register one is no use of it. */
export function stringsIn({ notable }: Script): Set<string> {
  const values = notable.flatMap(([node]): (Node | null)[] => {
    if (node.type === 'CallExpression') return node.arguments.slice(INJECTABLE.test(calleeName(node) ?? '') ? 1 : 0);
    return node.type === 'AssignmentExpression' ? [node.right] : node.type === 'ObjectProperty' ? [node.value] : [];
  });
  const items = values.flatMap((node): (Node | null)[] => (node?.type === 'ArrayExpression' ? node.elements : [node]));
  return new Set(
    items.flatMap((node) => (node?.type === 'StringLiteral' && MAY_BE_NAME.test(node.value) ? node.value : [])),
  );
}
