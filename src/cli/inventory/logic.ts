import type { Node } from '@babel/types';
import { calleeName, isClass, isFunction, keyOf, pathOf, walk } from '../project/syntax.js';
import type { Value } from '../project/Value.js';

/** What a controller or a link function does that has to be written anew in React. */
export interface Logic {
  lines: number;
  /** Fields of the scope or the controller that it assigns data to. */
  state: number;
  watches: number;
  /** Places where it works on an element by hand. */
  domWork: number;
  /** Whether it mounts React by itself. */
  mountsReact: boolean;
}

export const NO_LOGIC: Logic = { lines: 0, state: 0, watches: 0, domWork: 0, mountsReact: false };

const HOLDS_STATE = /^(this|(this\.)?\$?scope|vm|\$?ctrl|self)$/;
const IS_ELEMENT = /^(this\.)?(\$?(el|elem|elm|element|document)|[it]Element|d3)$/;

export const sumLogic = (parts: Logic[]): Logic =>
  parts.reduce(
    (sum, part) => ({
      lines: sum.lines + part.lines,
      state: sum.state + part.state,
      watches: sum.watches + part.watches,
      domWork: sum.domWork + part.domWork,
      mountsReact: sum.mountsReact || part.mountsReact,
    }),
    NO_LOGIC,
  );

/** Methods, bound methods and injected services are no state. */
function isData(name: string, value: Node): boolean {
  const isService = value.type === 'Identifier' && value.name === name;
  return !name.startsWith('$') && !isFunction(value) && calleeName(value) !== 'bind' && !isService;
}

/** Reads a function or a class, bare or in one of AngularJS's annotations. */
export function logicOf(given?: Value): Logic {
  const root = given?.callable.node;
  if (!root || !(isFunction(root) || isClass(root))) return NO_LOGIC;
  const state = new Set<string>();
  const logic = { ...NO_LOGIC, lines: root.loc!.end.line - root.loc!.start.line + 1 };
  walk(root, (node) => {
    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      const name = keyOf(node.left) ?? '';
      if (HOLDS_STATE.test(pathOf(node.left.object) ?? '') && isData(name, node.right)) state.add(name);
    } else if (node.type === 'ClassProperty') {
      if (!node.static && node.value && isData(keyOf(node) ?? '', node.value)) state.add(keyOf(node) ?? '');
    } else if (node.type === 'MemberExpression') {
      if (IS_ELEMENT.test(pathOf(node.object) ?? '')) logic.domWork++;
    } else if (node.type === 'CallExpression') {
      const callee = pathOf(node.callee) ?? '';
      if (/\.\$(watch\w*|observe)$/.test(callee)) logic.watches++;
      if (/^(\$|jQuery|angular\.element|(this\.)?\$compile)$/.test(callee)) logic.domWork++;
      logic.mountsReact ||= /^ReactDOM\.render$|\bcreateRoot$/i.test(callee);
    }
  });
  return { ...logic, state: state.size };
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
