import type { CallExpression, Node } from '@babel/types';
import type { Script } from '../project/Script.js';
import { calleeName, pathOf, unwrap } from '../project/syntax.js';
import { Value } from '../project/Value.js';
import { takesComponent, type Bridges } from './Bridges.js';
import { isPortCall } from './ports.js';

export const INJECTABLE = /^(value|constant|factory|service|provider)$/;

/** A stop for names that lead in a circle. */
const MAX_NAMES = 8;

/** Whether an expression is an AngularJS module, or a chain of calls on one: by what it is set to, or else by its name. */
function isModule(place: Value, written: Node | undefined, depth = 0): boolean {
  let node = written;
  while (node?.type === 'CallExpression' && !/^(module|config)$/.test(calleeName(node) ?? '')) {
    if (!isMethodOfModule(calleeName(node) ?? '') && !/^(run|decorator|animation)$/.test(calleeName(node) ?? ''))
      return false;
    node = (node.callee as { object?: Node }).object;
  }
  if (!node || depth > MAX_NAMES) return false;
  if (node.type === 'CallExpression' || /^\$provide$|app$|module$/i.test(pathOf(node) ?? '')) return true;
  const value = place.at(node);
  return value.node?.type === 'CallExpression' && isModule(value, value.node, depth + 1);
}

const isMethodOfModule = (name: string): boolean =>
  INJECTABLE.test(name) || /^(directive|component|controller|filter)$/.test(name);

const calledOn = ({ node }: Value): Node | undefined => ((node as CallExpression).callee as { object?: Node }).object;

export const isOnModule = (call: Value): boolean => isModule(call, calledOn(call));

/** As in `queryKeys.service(id, name)`, where the project makes the object itself. */
export const isOnOwnObject = (call: Value): boolean =>
  /^(Object|New)Expression$/.test(call.at(calledOn(call)).node?.type ?? '');

/** As in `register(app, 'priceTag', Price)`, where the function is a package's. One of the project's own is read. */
function handsOverIsland(script: Script, node: CallExpression): boolean {
  const isTagName = (argument: Node): boolean =>
    argument.type === 'StringLiteral' && /^[a-z][\w-]*$/.test(argument.value);
  if (node.arguments.length < 3 || !node.arguments.some(isTagName)) return false;
  const call = Value.of(script, node);
  return (
    node.arguments.slice(0, 3).some((argument) => isModule(call, argument)) && !call.called && takesComponent(call)
  );
}

/**
 * How a call registers something, if it does: by a method of a module, as a `port` of `replaceComponent`, or through a
 * `bridge` that may register by itself.
 */
export function methodOf(script: Script, call: CallExpression, parent: Node, bridges: Bridges): string | undefined {
  const name = calleeName(call) ?? '';
  const count = call.arguments.length;
  if (count === 0) return undefined;
  if (bridges.isCalledBy(script, call)) return 'bridge';
  if (unwrap(call.callee).type === 'MemberExpression' && isMethodOfModule(name)) {
    // Lists have a `filter` too.
    const isFilter = (): boolean =>
      count > 1 && (call.arguments[0].type === 'StringLiteral' || isOnModule(Value.of(script, call)));
    return name !== 'filter' || isFilter() ? name : undefined;
  }
  if (name === 'register') {
    const kind = /\$(controller|filter)Provider\.register$/.exec(pathOf(call.callee) ?? '')?.[1];
    if (kind) return kind;
  }
  if (count > 1 && isPortCall(script, call, parent)) return 'port';
  return handsOverIsland(script, call) ? 'bridge' : undefined;
}
