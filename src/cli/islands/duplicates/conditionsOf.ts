import type { Node } from '@babel/types';
import type { Script } from '../../project/Script.js';
import { calleeName, isFunction, walk } from '../../project/syntax.js';
import { idOf } from '../modules/moduleOf.js';

/** For each choice on the way to a piece of code, the branch that leads there. */
export type Conditions = Map<string, number>;

const CHOICE = /^(IfStatement|ConditionalExpression|LogicalExpression|SwitchStatement|TryStatement)$/;

/** A function that is called on the spot, also through `.call(this)`, or that is the body of an AMD module. */
const runsAtOnce = (node: Node, parent: Node): boolean =>
  parent.type === 'MemberExpression' ||
  (parent.type === 'CallExpression' && (parent.callee === node || calleeName(parent) === 'define'));

function mayReturn(statement: Node): boolean {
  let found = false;
  walk(statement, (node) => {
    found ||= node.type === 'ReturnStatement';
    return !isFunction(node);
  });
  return found;
}

/** What decides whether a node runs. Empty, if it does whenever its script is loaded. */
export function conditionsOf(script: Script, target: Node): Conditions {
  const conditions: Conditions = new Map();

  walk(script.ast.program, (node, parent) => {
    if (!parent) return true;
    const holds = node.start! <= target.start! && target.end! <= node.end!;
    const leavesEarly = node.type === 'IfStatement' && node.end! <= target.start! && mayReturn(node);
    if (leavesEarly || (holds && isFunction(node) && !runsAtOnce(node, parent))) conditions.set(idOf(script, node), 0);
    if (holds && CHOICE.test(parent.type)) conditions.set(idOf(script, parent), node.start!);
    return holds && node !== target;
  });
  return conditions;
}

/** Whether one runs just when the other does. */
export const areAlike = (one: Conditions, other: Conditions): boolean =>
  one.size === other.size && [...one].every(([choice, branch]) => other.get(choice) === branch);

export const areExclusive = (one: Conditions, other: Conditions): boolean =>
  [...one].some(([choice, branch]) => (other.get(choice) ?? branch) !== branch);
