import type { Node } from '@babel/types';
import { SCRIPT_FILE } from '../../project/fileKinds.js';
import type { Definition } from '../../project/Scopes.js';
import { requiredModule, type Script } from '../../project/Script.js';
import { calleeName, keyOf, pathOf, unwrap } from '../../project/syntax.js';
import { Value } from '../../project/Value.js';

/** How code refers to an AngularJS module. With none of the three, it is computed. */
export interface ModuleReference {
  /** Its name, or that of the package which it comes from. */
  name?: string;
  /** The call that defines it, where the trail leads there. */
  id?: string;
  /** A variable that another script has to set. */
  global?: string;
}

/** A module's methods give the module back. */
const CHAINED =
  /^(value|constant|factory|service|provider|decorator|animation|filter|controller|directive|component|config|run|info)$/;

/** A stop for names that lead in a circle. */
const MAX_STEPS = 20;

export const idOf = (script: Script, node: Node): string => `${script.file}:${node.loc!.start.line}:${node.start}`;

/** Leaves out `.name`, and the calls that are chained to a module. */
function startOf(wrapped: Node): Node {
  for (let node = unwrap(wrapped); ;) {
    const member = node.type === 'CallExpression' ? unwrap(node.callee) : node;
    const passes = member === node ? /^(name|default)$/ : CHAINED;
    if (member.type !== 'MemberExpression' || !passes.test(keyOf(member) ?? '')) return node;
    node = unwrap(member.object);
  }
}

/** The module that an expression is, or names. */
export function moduleOf(script: Script, given: Definition | undefined, steps = MAX_STEPS): ModuleReference {
  if (!given || steps === 0) return {};
  if (given.type === 'Parameter') {
    const call = script.notable.find(([node]) => node === given.owner)?.[1];
    const isCalled = call?.type === 'CallExpression' && call.callee === given.owner && !given.key;
    return isCalled ? moduleOf(script, call.arguments[given.index], steps - 1) : {};
  }
  const text = Value.of(script, given).text;
  if (text !== undefined) return { name: text };
  if (given.type === 'Imported') {
    const file = script.project.findImport(script.file, given.from);
    const other = file && SCRIPT_FILE.test(file) && script.project.script(file);
    if (!other) return { name: given.from };
    const exported = other.exports.get(given.name === '*' ? 'default' : given.name);
    return moduleOf(other, exported ?? other.definitions.get('module.exports'), steps - 1);
  }
  const node = startOf(given);
  if (node.type === 'CallExpression' && calleeName(node) === 'module') {
    const [name, list] = node.arguments;
    return { name: Value.of(script, name).text, id: list && idOf(script, node) };
  }
  const from = requiredModule(node);
  const definition = from ? ({ type: 'Imported', from, name: '*' } as const) : script.definitionOf(node);
  if (definition !== undefined) return moduleOf(script, definition, steps - 1);
  return { global: pathOf(node)?.replace(/^window\./, '') };
}
